package org.exactsys.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundingTest {
  @Property(seed = "1", tries = 3000)
  void agreesWithTheJdkOnDecimals(
      @ForAll long digits, @ForAll @IntRange(min = -345, max = 280) int exponent) {
    String text = digits + "e" + exponent;
    assertThat(Rounding.DOUBLE.round(BigRational.parse(text)))
        .isEqualTo(BigRational.from(Double.parseDouble(text)));
    String small = digits + "e" + (exponent / 5 - 40);
    assertThat(Rounding.FLOAT.round(BigRational.parse(small)))
        .isEqualTo(BigRational.from(Float.parseFloat(small)));
  }

  @ParameterizedTest
  @CsvSource({
    "q0,1/2,0",
    "q0,3/2,2",
    "q0,-5/2,-2",
    "Q3,-0.9,-7/8",
    "q1,1000.25,1000",
    "float,16777217,16777216",
    "float,16777219,16777220"
  })
  void tiesGoToEven(String format, String value, String rounded) {
    assertThat(Rounding.parse(format).round(BigRational.parse(value))).hasToString(rounded);
  }

  @Test
  void floatsAreNotRoundedThroughDoubles() {
    BigRational justPastTie = BigRational.parse("16777217.00000000000000000001");
    assertThat(Rounding.FLOAT.round(justPastTie)).isEqualTo(BigRational.of(16777218));
  }

  @Test
  void overflowStartsHalfAUnitPastTheLargestValue() {
    BigRational largest = BigRational.from(Double.MAX_VALUE);
    BigRational tie = largest.add(BigRational.from(Math.ulp(Double.MAX_VALUE) / 2));
    assertThat(Rounding.DOUBLE.round(tie.subtract(BigRational.ONE))).isEqualTo(largest);
    assertThatThrownBy(() -> Rounding.DOUBLE.round(tie.negate())).hasMessageContaining("too large");
    assertThat(tie.negate().doubleValue()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"q", "q-1", "half", "q100001", "q99999999999"})
  void refusesUnknownFormats(String name) {
    assertThatThrownBy(() -> Rounding.parse(name))
        .isExactlyInstanceOf(IllegalArgumentException.class);
  }
}
