package org.exactsys.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.ApfloatContext;
import org.exactsys.core.BigRational;
import org.junit.jupiter.api.Test;

class RealsTest {
  private static <R> BigRational formula(Reals<R> reals, BigRational x, BigRational y) {
    R a = reals.fromRational(x);
    R b = reals.fromRational(y);
    return reals.toRational(
        reals.divide(
            reals.sqrt(reals.subtract(reals.multiply(a, a), reals.negate(reals.abs(b)))), b));
  }

  @Property(seed = "1")
  void binaryArithmeticAgreesWithApfloat(
      @ForAll long seed, @ForAll @IntRange(min = 10, max = 300) int digits) {
    Random random = new Random(seed);
    BigRational x =
        BigRational.of(random.nextLong(), 7).scaleByPowerOfTwo(random.nextInt(2000) - 1000);
    BigRational y =
        BigRational.of(random.nextLong() | 1, 3).scaleByPowerOfTwo(random.nextInt(2000) - 1000);
    BigRational expected = Apfloats.withPrecision(digits + 5, reals -> formula(reals, x, y));
    assertThat(
            formula(new BinaryReals(digits), x, y).divide(expected).subtract(BigRational.ONE).abs())
        .isLessThan(BigRational.of(10).pow(1 - digits));
  }

  @Test
  void apfloatsSettingsAreLeftAlone() {
    long threshold = ApfloatContext.getGlobalContext().getMemoryThreshold();
    assertThat(Apfloats.atan(BigDecimal.ONE, 10)).isEqualTo("0.7853981634");
    assertThat(ApfloatContext.getThreadContext()).isNull();
    assertThat(ApfloatContext.getGlobalContext().getMemoryThreshold()).isEqualTo(threshold);
  }
}
