package org.exactsys.stability.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.stability.KnownRoots;
import org.exactsys.stability.TimeDomain;

/** A filter may give up, but what it says must be the exact answer. */
class FiltersTest {
  @Property(seed = "1", tries = 3000)
  void schurCohnIsNeverWrongNearTheCircle(
      @ForAll long seed, @ForAll @IntRange(min = 30, max = 500) int precision) {
    Random random = new Random(seed);
    KnownRoots known = KnownRoots.nearBoundary(random, TimeDomain.DISCRETE, 1 + random.nextInt(6));
    Polynomial<BigRational> p =
        known.polynomial().scale(BigRational.ONE.scaleByPowerOfTwo(random.nextInt(4000) - 2000));
    OptionalInt exact = OptionalInt.of(known.census().stable());
    assertThat(DoubleDoubleSchurCohn.countInside(ScaledCoefficients.of(p)))
        .isIn(exact, OptionalInt.empty());
    assertThat(FixedPointSchurCohn.countInside(p, precision)).isIn(exact, OptionalInt.empty());
  }

  @Property(seed = "2", tries = 2000)
  void discsAreNeverWrongNearTheBoundary(@ForAll TimeDomain domain, @ForAll long seed) {
    Random random = new Random(seed);
    KnownRoots known = KnownRoots.nearBoundary(random, domain, 1 + random.nextInt(10));
    assertThat(InclusionDiscs.countStable(ScaledCoefficients.of(known.polynomial()), domain))
        .isIn(OptionalInt.of(known.census().stable()), OptionalInt.empty());
  }

  @Property(seed = "3", tries = 1000)
  void noFilterAnswersWithRootOnTheCircle(
      @ForAll long seed, @ForAll @IntRange(min = 10, max = 300) int precision) {
    Random random = new Random(seed);
    Polynomial<BigRational> p =
        KnownRoots.awkward(random, TimeDomain.DISCRETE, 3)
            .polynomial()
            .multiply(Polynomial.of(701, random.nextInt(1400), 701));
    assertThat(DoubleDoubleSchurCohn.countInside(ScaledCoefficients.of(p))).isEmpty();
    assertThat(FixedPointSchurCohn.countInside(p, precision)).isEmpty();
    assertThat(InclusionDiscs.countStable(ScaledCoefficients.of(p), TimeDomain.DISCRETE)).isEmpty();
  }

  @Property(seed = "4", tries = 40)
  void everyFilterAnswersOrdinaryInput(@ForAll long seed) {
    Polynomial<BigRational> p = Polynomial.of(new Random(seed).longs(21).toArray());
    int inside = CauchyCount.of(p, TimeDomain.DISCRETE).stable();
    assertThat(DoubleDoubleSchurCohn.countInside(ScaledCoefficients.of(p))).hasValue(inside);
    assertThat(FixedPointSchurCohn.countInside(p, 200)).hasValue(inside);
    for (TimeDomain domain : TimeDomain.values()) {
      assertThat(InclusionDiscs.countStable(ScaledCoefficients.of(p), domain))
          .hasValue(CauchyCount.of(p, domain).stable());
    }
  }

  @Property(seed = "5", tries = 1000)
  void coefficientsAreConvertedWithinTheirBound(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger above =
        new BigInteger(random.nextInt(200), random)
            .add(BigInteger.ONE)
            .shiftLeft(random.nextInt(1100));
    BigInteger below =
        new BigInteger(random.nextInt(3) * random.nextInt(100), random).add(BigInteger.ONE);
    BigRational value = BigRational.of(random.nextBoolean() ? above : above.negate(), below);
    ScaledCoefficients scaled =
        ScaledCoefficients.of(Polynomial.constant(BigRational.FIELD, value));
    BigRational exact = value.scaleByPowerOfTwo(-ScaledCoefficients.exponent(value));
    BigRational error =
        BigRational.from(scaled.high[0]).add(BigRational.from(scaled.low[0])).subtract(exact);
    assertThat(error.abs()).isLessThanOrEqualTo(exact.abs().scaleByPowerOfTwo(-100));
  }
}
