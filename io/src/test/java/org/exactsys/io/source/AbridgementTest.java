package org.exactsys.io.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.exactsys.algebra.text.Expression;
import org.exactsys.io.meaning.Interpretation;
import org.exactsys.io.meaning.Reading;
import org.exactsys.io.value.BadInput;
import org.exactsys.io.value.Hints;
import org.exactsys.stability.TimeDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AbridgementTest {
  private static final Hints IN_Z = new Hints(TimeDomain.DISCRETE, false, null, null, null);

  private static String numbers(int count, String number, String separator) {
    return String.join(separator, Collections.nCopies(count, number));
  }

  private static Reading read(String text) {
    return Interpretation.of(Formats.readText(text, IN_Z), IN_Z);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@|⏎",
        "@|' '",
        "@|,",
        "a⏎@|⏎",
        "{\"num\": [1], \"den\": [@]}|,",
        "b = [1 2];⏎a = [@];|' '",
        "const float a[] = {@};|,",
        "a = np.array([@])|,",
        "[@]|' '"
      })
  void refusesALongListByItsCount(String frame, String separator) {
    String text = frame.replace("@", numbers(120_000, "0.5", separator)).replace('⏎', '\n');
    assertThatThrownBy(() -> read(text))
        .hasMessageContaining("these 120000 numbers are past the limit")
        .hasMessageContaining("line ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"@|,|⏎", "x,@|,|⏎x,", "{\"A\": [[@]], \"B\": [[1]]}|,|],[", "A = [@];|' '|;"})
  void refusesALargeMatrixByItsRows(String frame, String separator, String rowEnd) {
    String rows = numbers(2001, numbers(2001, "7", separator), rowEnd.replace('⏎', '\n'));
    assertThatThrownBy(() -> read(frame.replace("@", rows)))
        .hasMessageContaining(
            "these 4004001 numbers in 2001 rows are past the limit of order 2000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"@|,|⏎", "[[@]]|,|],[", "A = np.array([[@]])|,|],⏎["})
  void refusesAWideTableByItsRows(String frame, String separator, String rowEnd) {
    String rows = numbers(50, numbers(3000, "7", separator), rowEnd.replace('⏎', '\n'));
    assertThatThrownBy(() -> read(frame.replace("@", rows)))
        .hasMessageContaining("these 150000 numbers in 50 rows are past the limit of order 2000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"log\": [@], \"den\": [1, 2, 3]}",
        "const float signal[] = {@};\nconst float a[] = {1, 2, 3};",
        "x = [@];\nden = [1 2 3];"
      })
  void readsASystemBesideALongSignal(String frame) {
    assertThat(read(frame.replace("@", numbers(110_000, "4", ","))).subject().entries())
        .map(Expression::toString)
        .containsExactly("1", "2", "3");
  }

  @Test
  void readsALargeMatrixThatHasNoBracesAroundItsRows() {
    String text =
        "const double A[400][400] = {" + numbers(20_000, numbers(8, "1", ","), ",\n") + "};";
    assertThat(read(text).subject().entries()).hasSize(160_000);
  }

  @Test
  void onlyARefusalOfTheSizeCounts() {
    String text = numbers(150_000, "1", "\n");
    List<Integer> lengths = new ArrayList<>();
    Abridgement.refuseOversize(
        text,
        corner -> {
          lengths.add(corner.length());
          throw new BadInput("the sizes call for more entries");
        });
    assertThat(lengths).singleElement().matches(length -> length < text.length() / 5);
  }

  @Test
  void leavesTheLargestMatrixWithItsIndexAlone() {
    String row = numbers(2001, "1", ",");
    Abridgement.refuseOversize(
        "," + numbers(2000, "1", ",") + "\n" + numbers(2000, row, "\n"),
        corner -> assertThat(corner).as("a corner").isNull());
  }

  @Test
  void countsPastTheHeadingsOfADisplay() {
    StringBuilder text = new StringBuilder("A =\n");
    for (int first = 1; first < 400; first += 8) {
      text.append("\n Columns " + first + " through " + (first + 7) + ":\n\n");
      text.append(numbers(2001, numbers(8, "1", "  "), "\n")).append('\n');
    }
    assertThatThrownBy(() -> read(text.toString())).hasMessageContaining("rows are past the limit");
  }
}
