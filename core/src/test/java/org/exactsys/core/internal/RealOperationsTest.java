package org.exactsys.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.ApfloatContext;
import org.exactsys.core.BigRational;
import org.junit.jupiter.api.Test;

class RealOperationsTest {
  private static <R> void assertNear(Reals<R> reals, R actual, BigRational exact) {
    assertThat(reals.toRational(actual).subtract(exact).abs())
        .isLessThanOrEqualTo(exact.abs().multiply(BigRational.of(10).pow(2 - reals.digits())));
  }

  private static <R> Reals<R> assertAccurate(Reals<R> reals, long seed) {
    Random random = new Random(seed);
    BigRational x =
        BigRational.of(new BigInteger(90, random).setBit(0), BigInteger.valueOf(7))
            .scaleByPowerOfTwo(random.nextInt(400) - 200);
    BigRational y = x.multiply(BigRational.of(-3 - random.nextInt(1000), 1));
    R a = reals.fromRational(x);
    R b = reals.fromRational(y);
    assertNear(reals, reals.add(a, b), x.add(y));
    assertNear(reals, reals.subtract(a, b), x.subtract(y));
    assertNear(reals, reals.add(a, reals.zero()), x);
    assertNear(reals, reals.add(reals.zero(), b), y);
    assertNear(reals, reals.multiply(a, b), x.multiply(y));
    assertNear(reals, reals.multiply(a, reals.one()), x);
    assertNear(reals, reals.divide(a, b), x.divide(y));
    assertNear(reals, reals.reciprocal(b), y.reciprocal());
    assertNear(reals, reals.abs(b), y.negate());
    assertNear(reals, reals.sqrt(reals.multiply(b, b)), y.negate());
    assertNear(reals, reals.sqrt(b), BigRational.ZERO);
    assertNear(reals, reals.sqrt(reals.zero()), BigRational.ZERO);
    assertNear(reals, reals.fromInteger(seed), BigRational.of(seed));
    assertNear(reals, reals.powerOfTen(-3), BigRational.of(1, 1000));
    assertThat(reals.compare(a, b)).isEqualTo(1);
    assertThat(reals.compare(b, a)).isEqualTo(-1);
    assertThat(reals.isZero(a)).isFalse();
    assertThat(reals.isZero(reals.subtract(a, a))).isTrue();
    return reals;
  }

  @Property(seed = "1", tries = 60)
  void binaryOperationsKeepTheirDigits(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 120) int digits) {
    assertAccurate(new BinaryReals(digits), seed);
  }

  @Property(seed = "2", tries = 30)
  void apfloatOperationsKeepTheirDigits(
      @ForAll long seed, @ForAll @IntRange(min = 10, max = 120) int digits) {
    int used = Apfloats.withPrecision(digits, reals -> assertAccurate(reals, seed).digits());
    assertThat(used).isEqualTo(digits);
  }

  @Test
  void aCallersOwnSettingsAreIgnoredAndPutBack() {
    ApfloatContext own = (ApfloatContext) ApfloatContext.getGlobalContext().clone();
    own.setDefaultRadix(16);
    ApfloatContext.setThreadContext(own);
    try {
      assertThat(Apfloats.atan(BigDecimal.ONE, 30)).isEqualTo("0.785398163397448309615660845820");
      assertThat(ApfloatContext.getThreadContext()).isSameAs(own);
    } finally {
      ApfloatContext.removeThreadContext();
    }
  }
}
