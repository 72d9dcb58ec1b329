package org.exactsys.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.exactsys.core.BigRational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkedExampleTest {
  @ParameterizedTest
  @MethodSource("org.exactsys.examples.WorkedExample#all")
  void agreesWithItsSource(WorkedExample example) {
    assertThat(example.program().get()).isNotEmpty().allMatch(Figure::agrees);
  }

  @Test
  void wrongLastDigitDisagrees() {
    List<BigRational> twoThirds = List.of(BigRational.of(2, 3));
    assertThat(Figure.rounded("x", "0.667", twoThirds).agrees()).isTrue();
    assertThat(Figure.rounded("x", "0.666", twoThirds).agrees()).isFalse();
  }
}
