package org.exactsys.core.enclosure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.exactsys.core.BigRational;
import org.exactsys.core.Uniform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each result is on the safe side of the exact one, and within a few roundings of it. */
class MagnitudeTest {
  private static final BigRational SLACK = BigRational.from(1 + 0x1p-49);

  @Provide
  Arbitrary<Magnitude> magnitudes() {
    return Combinators.combine(Uniform.ofBits(53), Uniform.integers(-40, 40))
        .as((digits, power) -> Magnitude.of(digits.doubleValue() + 1).scaled(power));
  }

  private static void justAbove(BigRational bound, BigRational exact) {
    assertThat(bound).isBetween(exact, exact.multiply(SLACK));
  }

  @Property(seed = "1", tries = 100)
  void operationsRoundOutward(
      @ForAll("magnitudes") Magnitude a, @ForAll("magnitudes") Magnitude b) {
    BigRational x = a.toRational();
    BigRational y = b.toRational();
    justAbove(a.plus(b).toRational(), x.add(y));
    justAbove(a.times(b).toRational(), x.multiply(y));
    justAbove(a.times(-3).toRational(), x.multiply(BigRational.of(3)));
    justAbove(a.over(b).toRational(), x.divide(y));
    justAbove(a.sqrt().toRational().pow(2), x);
    justAbove(x.subtract(y).abs(), a.max(b).lessAtLeast(a.min(b)).toRational());
    assertThat(a.isBelow(b)).isEqualTo(x.compareTo(y) < 0);
    assertThat(a.isBelow(a)).isFalse();
    assertThat(a.lessAtLeast(a)).isEqualTo(Magnitude.ZERO);
    assertThat(a.min(b).lessAtLeast(a.max(b))).isEqualTo(Magnitude.ZERO);
    assertThat(Magnitude.ZERO.over(a)).isEqualTo(Magnitude.ZERO);
  }

  @Test
  void integersAreBracketedAndShortOnesExact() {
    for (int bits = 1; bits < 130; bits++) {
      for (int offset : new int[] {-1, 1}) {
        BigInteger size = BigInteger.TWO.pow(bits).add(BigInteger.valueOf(offset));
        BigRational exact = BigRational.of(size).scaleByPowerOfTwo(-7);
        for (BigInteger integer : List.of(size, size.negate())) {
          BigRational above = Magnitude.above(integer, -7).toRational();
          BigRational below = Magnitude.below(integer, -7).toRational();
          justAbove(above, exact);
          justAbove(exact, below);
          assertThat(above.equals(below)).isEqualTo(size.bitLength() <= 52);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 3e-320, Double.MIN_NORMAL, -0.1, Double.MAX_VALUE})
  void everyDoubleIsTakenExactly(double value) {
    assertThat(Magnitude.of(value).toRational()).isEqualTo(BigRational.from(value).abs());
    assertThat(Magnitude.of(value).mantissa()).isBetween(1.0, Math.nextDown(2.0));
    assertThat(Enclosure.exactly(value).middle()).isEqualTo(BigRational.from(value));
    for (int power = -1080; power <= 1080; power++) {
      assertThat(Magnitude.shifted(value, power)).isEqualTo(Math.scalb(value, power));
    }
    assertThat(Math.abs(Magnitude.shifted(value, Integer.MIN_VALUE))).isZero();
  }

  @Test
  void whatHasNoBoundIsRefused() {
    assertThat(Precision.once(() -> Magnitude.of(1))).contains(Magnitude.ONE);
    assertThat(Precision.once(() -> Magnitude.ZERO.over(Magnitude.ZERO))).isEmpty();
    assertThat(Precision.once(() -> Magnitude.of(Double.NaN))).isEmpty();
    assertThat(Precision.once(() -> Enclosure.exactly(Double.POSITIVE_INFINITY))).isEmpty();
    assertThat(Precision.once(() -> Magnitude.ONE.over(Magnitude.ZERO))).isEmpty();
    Magnitude largest = Magnitude.powerOfTwo((1 << 28) - 1);
    assertThatThrownBy(() -> largest.scaled(1)).hasMessageContaining("2^28");
    assertThatThrownBy(() -> Magnitude.powerOfTwo(-(1 << 28))).hasMessageContaining("2^28");
  }
}
