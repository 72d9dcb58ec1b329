package org.exactsys.core.doubles;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against Roberts's iteration as it is written in books, on normal matrices. */
class LyapunovGuessTest {
  private static int stepsLeft(LyapunovGuess guess) {
    int steps = 0;
    while (guess.advance(Double.POSITIVE_INFINITY)) {
      steps++;
    }
    return steps;
  }

  /** The rows of a normal matrix with these blocks are as long as its eigenvalues are large. */
  private static double defect(DoubleMatrix s) {
    double[][] rows = s.times(s).combine(1, DoubleMatrix.identity(3), -1).rows();
    return Math.sqrt(
        Math.max(DoubleMatrix.dot(rows[0], rows[0]), DoubleMatrix.dot(rows[2], rows[2])));
  }

  @ParameterizedTest
  @CsvSource({"-1, 9, 40", "2, 30, -1", "-1e-9, 7e-9, -3e-9", "3e9, 1e9, -9e10"})
  void itStopsAtTheFirstStepThatIsNearEnough(double real, double imaginary, double other) {
    DoubleMatrix a =
        new DoubleMatrix(
            new double[][] {{real, imaginary, 0}, {-imaginary, real, 0}, {0, 0, other}});
    int all = stepsLeft(LyapunovGuess.continuous(a));
    DoubleMatrix s = a;
    for (int step = 1; step < all; step++) {
      double scale =
          step == 1
              ? 1 / Math.cbrt(Math.abs((real * real + imaginary * imaginary) * other))
              : Math.sqrt(s.inverse().length() / s.length());
      s = s.combine(scale / 2, s.inverse(), 0.5 / scale);
      if (defect(s) < 0.5 && defect(s) > 1e-10) {
        LyapunovGuess content = LyapunovGuess.continuous(a);
        assertThat(content.advance(1.01 * defect(s))).isTrue();
        assertThat(stepsLeft(content)).isEqualTo(all - step);
        LyapunovGuess demanding = LyapunovGuess.continuous(a);
        assertThat(demanding.advance(0.75 * defect(s))).isTrue();
        assertThat(stepsLeft(demanding)).isEqualTo(all - step - 1);
      }
    }
    assertThat(defect(s)).isBetween(1e-14, 1e-4);
  }

  /** Eigenvalues on the axis stay there, so S never settles. */
  @Test
  void itGivesUpOnTheAxis() {
    DoubleMatrix a = DoubleMatrix.of(6, 6, (i, j) -> i / 2 == j / 2 ? (i - j) * (1.0 + i * j) : 0);
    assertThat(stepsLeft(LyapunovGuess.continuous(a))).isLessThanOrEqualTo(50);
    assertThat(LyapunovGuess.continuous(a).advance(0.5)).isFalse();
  }
}
