package org.exactsys.core.doubles;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FmaTest {
  @Provide
  Arbitrary<Double> factors() {
    return Combinators.combine(
            Arbitraries.longs().between(-(1L << 53), 1L << 53),
            Arbitraries.integers().between(-700, 400))
        .as((digits, exponent) -> Math.scalb((double) digits, exponent));
  }

  private static BigDecimal exactly(double value) {
    return new BigDecimal(value);
  }

  @Property(seed = "1", tries = 2000)
  void aProductAndItsErrorAreExactOnBothPaths(
      @ForAll("factors") double a, @ForAll("factors") double b) {
    BigDecimal exact = exactly(a).multiply(exactly(b)).subtract(exactly(a * b));
    BigDecimal underflow = exactly(Math.abs(a * b) < 0x1p-960 ? 0x1p-1072 : 0);
    for (double error :
        new double[] {Fma.productError(a, b, a * b), Fma.dekkerError(a, b, a * b)}) {
      assertThat(exactly(error).subtract(exact).abs()).isLessThanOrEqualTo(underflow);
    }
  }

  @Test
  void theRemainderOfAThirdIsExact() {
    assertThat(Fma.remainder(1, 1.0 / 3, 3)).isEqualTo(0x1p-54);
    assertThat(Fma.multiplyAdd(2, 3, 4)).isEqualTo(10);
  }

  @Property(seed = "1")
  void aRemainderIsExactOnBothPaths(@ForAll long a, @ForAll long b) {
    double dividend = (double) a;
    double divisor = (double) (b | 1);
    double quotient = dividend / divisor;
    BigDecimal exact = exactly(dividend).subtract(exactly(quotient).multiply(exactly(divisor)));
    assertThat(exactly(Fma.remainder(dividend, quotient, divisor))).isEqualByComparingTo(exact);
    assertThat(exactly(Fma.dekkerRemainder(dividend, quotient, divisor)))
        .isEqualByComparingTo(exact);
  }

  @Property(seed = "1")
  void aSumAndItsErrorAreExact(@ForAll("factors") double a, @ForAll("factors") double b) {
    assertThat(exactly(a + b).add(exactly(Fma.sumError(a, b, a + b))))
        .isEqualByComparingTo(exactly(a).add(exactly(b)));
  }

  @Test
  void aSumThatOverflowsHasNoError() {
    double most = Double.MAX_VALUE;
    assertThat(Fma.sumError(most, most, most + most)).isNaN();
  }
}
