package org.exactsys.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormatsTest {
  @ParameterizedTest
  @ValueSource(strings = {"double", "float", "q0", "q15", "q100000"})
  void aFormatIsReadBackFromItsName(String name) {
    Rounding format = Rounding.parse(name);
    assertThat(format)
        .hasToString(name)
        .isEqualTo(Rounding.parse(name))
        .hasSameHashCodeAs(Rounding.parse(name))
        .isNotEqualTo(Rounding.fixedPoint(7))
        .isNotEqualTo(name);
  }

  @Test
  void zeroIsPositiveZeroAndUnderflowKeepsItsSign() {
    assertThat(Double.doubleToLongBits(BigRational.ZERO.doubleValue())).isZero();
    assertThat(1 / BigRational.parse("-1e-400").doubleValue()).isNegative();
  }

  @Property(seed = "1")
  void theSignOfAQuotientGoesToItsNumerator(@ForAll int a, @ForAll @IntRange(min = 1) int b) {
    BigRational x = BigRational.of(a, -b);
    assertThat(x.denominator()).isPositive();
    assertThat(x.multiply(BigRational.of(-b))).isEqualTo(BigRational.of(a));
    assertThatThrownBy(() -> BigRational.of(a, 0)).isInstanceOf(ArithmeticException.class);
  }
}
