package org.exactsys.stability.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.stability.Cancellation;
import org.exactsys.stability.KnownRoots;
import org.exactsys.stability.TimeDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A filter must answer where its precision is ample, and must not where a root is on the boundary.
 */
class FilterReachTest {
  private static Polynomial<BigRational> dense(Random random, int degree) {
    return Polynomial.of(random.longs(degree + 1, -1000, 1000).map(k -> 2 * k + 1).toArray());
  }

  private static OptionalInt byDiscs(Polynomial<BigRational> p, TimeDomain domain) {
    return InclusionDiscs.countStable(ScaledCoefficients.of(p), domain);
  }

  /** Rouché: the term of this power outweighs the others, so that many roots are inside. */
  private static Polynomial<BigRational> withInside(Random random, int degree, int inside) {
    return dense(random, degree).add(Polynomial.of(2003L * (degree + 3)).shift(inside));
  }

  /** Two roots whose squared modulus is 1 + side 2^-bits. */
  private static Polynomial<BigRational> pair(Random random, int side, int bits) {
    BigRational square = BigRational.ONE.add(BigRational.of(side).scaleByPowerOfTwo(-bits));
    return Polynomial.of(
        BigRational.FIELD,
        List.of(BigRational.ONE, BigRational.of(random.nextInt(2001) - 1000, 701), square));
  }

  @Property(seed = "1", tries = 40)
  void eachFilterSeesRootsWellWithinItsPrecision(@ForAll long seed, @ForAll boolean in) {
    Random random = new Random(seed);
    int degree = random.nextInt(8);
    int inside = random.nextBoolean() ? degree : 0;
    Polynomial<BigRational> rest =
        withInside(random, degree, inside).scale(BigRational.of(-3).pow(random.nextInt(200) - 100));
    int side = in ? -1 : 1;
    int count = inside + (in ? 2 : 0);
    assertThat(byDiscs(rest.multiply(pair(random, side, 34)), TimeDomain.DISCRETE)).hasValue(count);
    assertThat(
            DoubleDoubleSchurCohn.countInside(
                ScaledCoefficients.of(rest.multiply(pair(random, side, 80)))))
        .hasValue(count);
    assertThat(FixedPointSchurCohn.countInside(rest.multiply(pair(random, side, 250)), 280))
        .hasValue(count);
  }

  @Property(seed = "2", tries = 100)
  void noFilterAnswersWithAPairOnTheBoundary(@ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<BigRational> rest = dense(random, random.nextInt(12));
    Polynomial<BigRational> p = rest.multiply(pair(random, 0, 0)).scale(BigRational.of(1, 3));
    assertThat(DoubleDoubleSchurCohn.countInside(ScaledCoefficients.of(p))).isEmpty();
    assertThat(FixedPointSchurCohn.countInside(p, 10 + random.nextInt(200))).isEmpty();
    assertThat(byDiscs(p, TimeDomain.DISCRETE)).isEmpty();
    BigRational square = BigRational.of(3).pow(random.nextInt(61) - 30);
    Polynomial<BigRational> q =
        rest.multiply(
            Polynomial.of(BigRational.FIELD, List.of(BigRational.ONE, BigRational.ZERO, square)));
    assertThat(byDiscs(q, TimeDomain.CONTINUOUS)).isEmpty();
  }

  /** Rounding the coefficients scatters a multiple root, so that guesses fall on both sides. */
  @Property(seed = "3", tries = 60)
  void discsAreNeverWrongAboutAClusterNearTheBoundary(
      @ForAll long seed, @ForAll TimeDomain domain) {
    Random random = new Random(seed);
    int m = 2 + random.nextInt(7);
    BigRational offset =
        BigRational.of(random.nextBoolean() ? 1 : -1, 3)
            .scaleByPowerOfTwo(random.nextInt(5) - 52 / m - 1);
    boolean discrete = domain == TimeDomain.DISCRETE;
    List<BigRational> terms =
        discrete
            ? List.of(BigRational.ONE, BigRational.of(1, 3), BigRational.ONE.subtract(offset))
            : List.of(BigRational.ONE, offset, BigRational.of(1 + random.nextInt(20), 7));
    Polynomial<BigRational> p = Polynomial.of(BigRational.FIELD, terms).pow(m);
    assertThat(byDiscs(p, domain))
        .isIn(OptionalInt.empty(), OptionalInt.of(offset.signum() > 0 ? 2 * m : 0));
  }

  /**
   * The roots of z^n + 2^(n shift) are evenly spread, and their distances multiply to far from one.
   */
  @ParameterizedTest
  @CsvSource({"32, -20", "32, 20", "64, -3", "64, 3", "3, 60", "3, -60"})
  void discsCountRootsOnLargeAndSmallCircles(int degree, int shift) {
    Polynomial<BigRational> p =
        Polynomial.of(1).shift(degree).add(Polynomial.from(Math.scalb(1.0, degree * shift)));
    assertThat(byDiscs(p, TimeDomain.DISCRETE)).hasValue(shift < 0 ? degree : 0);
    assertThat(byDiscs(p, TimeDomain.CONTINUOUS)).hasValue(degree / 2);
  }

  /** With the other coefficients negative, a polynomial is stable exactly when p(1) is positive. */
  @Property(seed = "4", tries = 60)
  void aProvedWordLengthCoversTheWorstMove(@ForAll long seed) {
    Random random = new Random(seed);
    int degree = 1 + random.nextInt(5);
    int bits = 16 + random.nextInt(100);
    Polynomial<BigRational> others = Polynomial.of(random.longs(degree, 1, 100).toArray());
    Polynomial<BigRational> marginal =
        Polynomial.of(1)
            .shift(degree)
            .subtract(others.scale(others.evaluate(BigRational.ONE).reciprocal()));
    Polynomial<BigRational> worst = Polynomial.from(Math.scalb(degree + 1.0, -bits));
    assertThat(FixedPointSchurCohn.staysStable(marginal.add(worst), bits)).isFalse();
    assertThat(FixedPointSchurCohn.staysStable(marginal.add(worst), bits + 12)).isTrue();
  }

  @Property(seed = "5", tries = 60)
  void coefficientsShareOneScaleAndKeepAHundredBits(@ForAll long seed) {
    Random random = new Random(seed);
    List<BigRational> values = new ArrayList<>(List.of(BigRational.ZERO));
    for (int i = 0; i < 4; i++) {
      values.add(
          BigRational.of(
                  new BigInteger(random.nextInt(130), random).setBit(0),
                  new BigInteger(random.nextInt(2) * 120, random).setBit(0))
              .scaleByPowerOfTwo(random.nextInt(100) - 300));
    }
    Polynomial<BigRational> p = Polynomial.ofAscending(BigRational.FIELD, values);
    ScaledCoefficients scaled = ScaledCoefficients.of(p);
    assertThat(Arrays.stream(scaled.high).max().orElseThrow()).isBetween(0.5, 2.0);
    for (int i = 0; i < values.size(); i++) {
      BigRational exact = values.get(i).scaleByPowerOfTwo(-ScaledCoefficients.topExponent(p));
      assertThat(
              BigRational.from(scaled.high[i])
                  .add(BigRational.from(scaled.low[i]))
                  .subtract(exact)
                  .abs())
          .isLessThanOrEqualTo(exact.scaleByPowerOfTwo(-100));
    }
  }

  @Property(seed = "6", tries = 30)
  void stagesAndTheDefinitionFindKnownRoots(@ForAll long seed, @ForAll TimeDomain domain) {
    Random random = new Random(seed);
    KnownRoots known = KnownRoots.awkward(random, domain, random.nextInt(6));
    assertThat(Census.of(known.polynomial(), domain)).isEqualTo(known.census());
    assertThat(CauchyCount.of(known.polynomial(), domain)).isEqualTo(known.census());
  }

  /** Each step nearly doubles the error bound, which so outgrows a long several times. */
  @ParameterizedTest
  @ValueSource(ints = {70, 130})
  void theBoundStaysSoundOverManySteps(int degree) {
    Polynomial<BigRational> p = Polynomial.of(10, 9).pow(degree);
    assertThat(FixedPointSchurCohn.countInside(p, 12 * degree)).hasValue(degree);
    for (int precision = 10 * degree; precision < 14 * degree; precision += degree) {
      assertThat(
              FixedPointSchurCohn.countInside(
                  p.multiply(Polynomial.of(7, 3, 7)).scale(BigRational.of(1, 3)), precision))
          .isEmpty();
    }
  }

  @Test
  void recursionsStopWhenInterrupted() {
    Polynomial<BigRational> p = withInside(new Random(1), 30, 30);
    ScaledCoefficients scaled = ScaledCoefficients.of(p);
    Cancellation.assertStopsWhenInterrupted(() -> DoubleDoubleSchurCohn.countInside(scaled));
    Cancellation.assertStopsWhenInterrupted(() -> FixedPointSchurCohn.countInside(p, 100));
  }

  /** A root is 2^-70 from the circle, so the two coefficients round to doubles of one size. */
  @Test
  void theLowPartsDecideWhenTheHighPartsTie() {
    for (String sign : List.of("+", "-")) {
      Polynomial<BigRational> p = Polynomial.parse("z " + sign + " (1 - 2^-70)");
      assertThat(DoubleDoubleSchurCohn.countInside(ScaledCoefficients.of(p))).hasValue(1);
      assertThat(DoubleDoubleSchurCohn.countInside(ScaledCoefficients.of(p.reversed())))
          .hasValue(0);
    }
  }

  /** The distance to the axis is judged against the root's own size, and so at any scale. */
  @ParameterizedTest
  @ValueSource(ints = {-90, -40, 0, 40, 90})
  void discsSeeLightDampingButNotNone(int exponent) {
    double w = Math.scalb(3.0, exponent);
    Polynomial<BigRational> real = Polynomial.from(3, w);
    Polynomial<BigRational> damped = real.multiply(Polynomial.from(1, w * 0x1p-36, w * w));
    Polynomial<BigRational> undamped = real.multiply(Polynomial.from(7, 0, w * w));
    assertThat(byDiscs(damped, TimeDomain.CONTINUOUS)).hasValue(3);
    assertThat(byDiscs(undamped, TimeDomain.CONTINUOUS)).isEmpty();
  }

  /** The product of the distances from a small root to the others is far below the least double. */
  @Test
  void discsCountWhereTheProductOfDistancesWouldUnderflow() {
    Polynomial<BigRational> p = Polynomial.parse("z^40 + 2^-760");
    assertThat(byDiscs(p, TimeDomain.CONTINUOUS)).hasValue(20);
    Polynomial<BigRational> onAxis = Polynomial.parse("z^38 + 2^-760/3");
    assertThat(byDiscs(onAxis, TimeDomain.CONTINUOUS)).isEmpty();
  }

  @Test
  void discsGiveUpOnRootsTooCloseToTellApart() {
    Polynomial<BigRational> p = Polynomial.parse("z^2 + 2^-700/3");
    assertThat(byDiscs(p, TimeDomain.CONTINUOUS)).isEmpty();
  }
}
