package org.exactsys.algebra.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.number.RootIsolation.Place;
import org.exactsys.core.BigRational;
import org.junit.jupiter.api.Test;

/** Each proved sign is the exact one, above all where the terms nearly cancel. */
class RoundedPolynomialTest {
  private static final BigRational THIRD = BigRational.of(1, 3);

  /** Roots that crowd at a dyadic point, beside others, with the coefficients nudged by one. */
  record Crowd(Polynomial<BigRational> polynomial, double centre) {}

  @Provide
  Arbitrary<Crowd> crowds() {
    return Combinators.combine(
            Arbitraries.of(1.0, -1.0, 0.5, 0.7, -0.9999, 0x1p-40),
            Arbitraries.integers().between(0, 140),
            Arbitraries.integers().between(-9, 9).list().ofMinSize(1).ofMaxSize(5),
            Arbitraries.longs().list().ofMaxSize(30),
            Arbitraries.integers().between(-1, 1))
        .as(
            (centre, closeness, offsets, others, nudge) -> {
              Polynomial<BigRational> p =
                  Polynomial.ofAscending(
                      BigRational.FIELD,
                      Stream.concat(others.stream(), Stream.of(3L)).map(BigRational::of).toList());
              for (int offset : offsets) {
                BigRational step = THIRD.multiply(BigRational.of(offset));
                p = p.multiply(withRoot(step.scaleByPowerOfTwo(-closeness).add(exact(centre))));
              }
              return new Crowd(p.primitive().add(Polynomial.of(nudge)), centre);
            });
  }

  private static BigRational exact(double value) {
    return BigRational.from(value);
  }

  private static Polynomial<BigRational> withRoot(BigRational root) {
    return Polynomial.of(BigRational.FIELD, List.of(BigRational.ONE, root.negate()));
  }

  private static RoundedPolynomial rounded(Polynomial<BigRational> p) {
    return RoundedPolynomial.of(RootIsolation.integers(p.primitive()));
  }

  private static Polynomial<BigRational> stretched(Polynomial<BigRational> p, int exponent) {
    return p.compose(Polynomial.of(1, 0).scale(BigRational.ONE.scaleByPowerOfTwo(exponent)));
  }

  private static void assertAgrees(RoundedPolynomial rounded, Polynomial<BigRational> p) {
    int top = p.degree();
    for (int i = 0; i <= top; i++) {
      assertThat(rounded.sign(i)).isIn(0, p.coefficient(i).signum());
      if (rounded.sign(i) * rounded.sign(top) != 0) {
        BigRational ratio = p.coefficient(i).divide(p.coefficient(top)).abs();
        assertThat(ratio)
            .isBetween(
                BigRational.ONE.scaleByPowerOfTwo(rounded.below(i) - rounded.above(top)),
                BigRational.ONE.scaleByPowerOfTwo(rounded.above(i) - rounded.below(top)));
      }
    }
  }

  @Property(seed = "1", tries = 1000)
  void aProvedValueHasTheExactSign(
      @ForAll("crowds") Crowd crowd, @ForAll @IntRange(max = 52) int distance) {
    double x = crowd.centre * (1 - Math.scalb(0.75, -distance));
    for (double point : new double[] {x, crowd.centre, 0}) {
      assertThat(rounded(crowd.polynomial).signAt(point))
          .isIn(0, crowd.polynomial.evaluate(exact(point)).signum());
    }
  }

  @Property(seed = "1", tries = 400)
  void substitutionsKeepSignsAndSizes(
      @ForAll("crowds") Crowd crowd,
      @ForAll @Size(max = 4) List<@From("exponents") Integer> exponents) {
    Polynomial<BigRational> p = crowd.polynomial;
    RoundedPolynomial rounded = rounded(p);
    for (int exponent : exponents) {
      p = stretched(p, exponent).compose(Polynomial.of(1, 1));
      rounded = rounded.stretched(exponent).shifted();
      assertAgrees(rounded, p);
      assertThat(rounded.signAt(-0.5)).isIn(0, p.evaluate(exact(-0.5)).signum());
      if (exponent == 1 && p.lowestPower() == 0) {
        p = p.reversed();
        rounded = rounded.inverted();
      }
    }
  }

  @Provide
  Arbitrary<Integer> exponents() {
    return Arbitraries.of(0, -1, 1, -40, 70, -70);
  }

  @Test
  void itSeesThroughEightyBitsOfCancellation() {
    Polynomial<BigRational> p =
        withRoot(BigRational.ONE.add(exact(0x1p-20).multiply(THIRD))).pow(3);
    assertThat(rounded(p.multiply(Polynomial.of(1 << 16, -65537))).signAt(1)).isEqualTo(1);
    assertThat(rounded(p).shifted().sign(0)).isEqualTo(-1);
    assertThat(rounded(p.pow(2)).signAt(1)).isZero();
  }

  @Test
  void aShiftThatOverflowsProvesNothingThere() {
    BigInteger[] ones = Collections.nCopies(1100, BigInteger.ONE).toArray(BigInteger[]::new);
    RoundedPolynomial shifted = RoundedPolynomial.of(ones).shifted();
    assertThat(List.of(shifted.sign(0), shifted.sign(550))).containsExactly(1, 0);
    assertThat(shifted.stretched(-1).signAt(0.5)).isZero();
  }

  @Property(seed = "1")
  void bisectionGivesFiftyBitsAtAnyScale(
      @ForAll @IntRange(min = -3000, max = 3000) int scale, @ForAll boolean negative) {
    BigRational unit = exact(negative ? -1 : 1).scaleByPowerOfTwo(scale / 4);
    BigRational root = THIRD.multiply(unit);
    Polynomial<BigRational> p = withRoot(root).multiply(withRoot(unit.negate()));
    BigRational end = unit.multiply(BigRational.of(5, 7));
    Place found =
        IsolatedRoot.bisected(
            rounded(p),
            negative ? new Place(end, BigRational.ZERO) : new Place(BigRational.ZERO, end));
    assertThat(root).isStrictlyBetween(found.low(), found.high());
    assertThat(found.high().subtract(found.low())).isLessThan(root.abs().scaleByPowerOfTwo(-50));
  }

  /** The rounded signs give out on the way down, and the exact ones take over. */
  @Property(seed = "1", tries = 100)
  void crowdedRootsAreAllFound(
      @ForAll @IntRange(max = 200) int closeness,
      @ForAll @Size(min = 1, max = 6) Set<@IntRange(min = -20, max = 20) Integer> offsets,
      @ForAll @Size(max = 12) Set<@IntRange(min = 100, max = 9000) Integer> others) {
    Set<BigRational> roots = new TreeSet<>();
    offsets.forEach(k -> roots.add(BigRational.of(k, 5).scaleByPowerOfTwo(-closeness).add(THIRD)));
    others.forEach(k -> roots.add(BigRational.of(k, 64)));
    Polynomial<BigRational> p =
        roots.stream()
            .map(RoundedPolynomialTest::withRoot)
            .reduce(Polynomial.of(1, -3, 3), Polynomial::multiply);
    assertThat(RealRoots.of(p))
        .containsExactlyElementsOf(roots.stream().map(RealAlgebraic::of).toList());
  }
}
