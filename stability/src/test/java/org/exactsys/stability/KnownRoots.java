package org.exactsys.stability;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.stability.count.Census;

/** A polynomial multiplied together from factors whose roots lie in known regions. */
public record KnownRoots(Polynomial<BigRational> polynomial, Census census) {
  private static final BigRational TWO = BigRational.of(2);

  /** Few distinct places, so that roots repeat, mirror each other and sit on the boundary. */
  public static KnownRoots awkward(Random random, TimeDomain domain, int factors) {
    return of(random, domain, factors, 4, () -> BigRational.of(random.nextInt(3) - 1, 2));
  }

  /** About three roots lie 2^-20 to 2^-300 from the boundary, on either side. */
  public static KnownRoots nearBoundary(Random random, TimeDomain domain, int factors) {
    int bits = 20 + random.nextInt(random.nextBoolean() ? 100 : 281);
    return of(
        random,
        domain,
        factors,
        1000,
        () -> {
          BigRational side = BigRational.of(random.nextBoolean() ? 1 : -1);
          return side.scaleByPowerOfTwo(
              random.nextInt(factors) < 2 ? -bits : -1 - random.nextInt(4));
        });
  }

  private static KnownRoots of(
      Random random, TimeDomain domain, int factors, int places, Supplier<BigRational> offsets) {
    Polynomial<BigRational> product = Polynomial.of(random.nextBoolean() ? 3 : -1);
    Census census = Census.EMPTY;
    Set<Polynomial<BigRational>> seen = new HashSet<>();
    for (int i = 0; i < factors; i++) {
      BigRational offset = offsets.get();
      Polynomial<BigRational> factor =
          factor(
              domain,
              offset,
              BigRational.of(random.nextInt(places + 1), places),
              random.nextInt(4) == 0);
      int n = factor.degree();
      int side = offset.signum();
      census =
          census.add(
              new Census(
                  side < 0 ? n : 0,
                  side == 0 ? n : 0,
                  side > 0 ? n : 0,
                  !seen.add(factor) && side == 0));
      product = product.multiply(factor);
    }
    return new KnownRoots(product, census);
  }

  /** The place, from 0 to 1, runs along the boundary; a positive offset is unstable. */
  private static Polynomial<BigRational> factor(
      TimeDomain domain, BigRational offset, BigRational place, boolean real) {
    BigRational one = BigRational.ONE;
    List<BigRational> terms;
    if (domain == TimeDomain.CONTINUOUS) {
      terms =
          real || place.isZero()
              ? List.of(one, offset.negate())
              : List.of(one, offset.multiply(TWO).negate(), offset.pow(2).add(place));
    } else {
      BigRational radius =
          offset.signum() < 0 ? one.add(offset) : one.subtract(offset).reciprocal();
      BigRational cosine = place.multiply(TWO).subtract(one);
      terms =
          real || cosine.abs().equals(one)
              ? List.of(one, cosine.signum() < 0 ? radius : radius.negate())
              : List.of(one, radius.multiply(cosine).multiply(TWO), radius.pow(2));
    }
    return Polynomial.of(BigRational.FIELD, terms);
  }

  public RootCounts counts() {
    return new RootCounts(census.stable(), census.boundary(), census.unstable());
  }
}
