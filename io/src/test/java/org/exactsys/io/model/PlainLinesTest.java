package org.exactsys.io.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.exactsys.core.Rounding;
import org.exactsys.io.meaning.Interpretation;
import org.exactsys.io.meaning.Reading;
import org.exactsys.io.source.Formats;
import org.exactsys.io.source.Line;
import org.exactsys.io.source.Source;
import org.exactsys.io.value.Hints;
import org.exactsys.stability.TimeDomain;
import org.junit.jupiter.api.Test;

class PlainLinesTest {
  @Provide
  Arbitrary<List<String>> cells() {
    return Arbitraries.oneOf(
            Arbitraries.integers().between(-3, 3).map(String::valueOf),
            Arbitraries.bigIntegers()
                .between(BigInteger.TEN.pow(21).negate(), BigInteger.TEN.pow(21))
                .map(String::valueOf),
            Arbitraries.doubles().between(-2, 2).ofScale(17).map(String::valueOf),
            Arbitraries.of(
                "1.",
                "+1",
                "-0.0",
                "0.5",
                "-1.9",
                "0.9",
                "1e-400",
                "1E400",
                "007",
                "1/2",
                "-",
                "",
                "9007199254740993"))
        .list()
        .ofMinSize(1)
        .ofMaxSize(7);
  }

  @Property(seed = "1", tries = 1000)
  void agreesWithTheReaders(
      @ForAll("cells") List<String> cells,
      @ForAll @IntRange(max = 3) int separator,
      @ForAll TimeDomain domain,
      @ForAll boolean ascending) {
    String line = String.join(List.of(" ", "  ", ",", ", ").get(separator), cells);
    Hints hints = new Hints(domain, ascending, null, null, null);
    PlainLines.assess(line, hints)
        .ifPresent(
            lean -> {
              Assessment full =
                  new Line(1, line).read(hints, reading -> Assessment.of(reading, null));
              Source whole = Source.of(line + "\r\n", InputStream.nullInputStream());
              assertThat(whole.preview()).contains(line);
              assertThat(lean).isEqualTo(full).isEqualTo(Assessment.of(whole.read(hints), null));
              assertThat(lean.verdict().reason()).isEqualTo(full.verdict().reason());
            });
  }

  @Test
  void warnsWhereDoublesDiffer() {
    Hints hints = new Hints(TimeDomain.DISCRETE, false, null, null, null);
    Assessment assessment = PlainLines.assess("1 -0.99999999999999999999", hints).orElseThrow();
    assertThat(assessment.verdict().isStable()).isTrue();
    assertThat(assessment.notes()).singleElement().asString().contains("it is marginal");
    assertThat(PlainLines.assess("1 2 1 1 0.1 0.5", hints)).isEmpty();
  }

  @Test
  void aLargeMatrixHasTheValuesAndNotesOfASmallOne() {
    int n = LargeState.LEAST_ORDER;
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < n; i++) {
      String last = i == 0 ? "0.99999999999999999999" : i == 1 ? "1/3" : "-1.25e-1";
      text.append("0.1,".repeat(i)).append(last).append(",0".repeat(n - 1 - i)).append('\n');
    }
    Hints hints = new Hints(TimeDomain.DISCRETE, false, null, null, null);
    Reading reading = Interpretation.of(Formats.readText(text.toString(), hints), hints);
    for (Rounding rounding : Arrays.asList(null, Rounding.DOUBLE, Rounding.FLOAT)) {
      assertThat(LargeState.of(reading).orElseThrow().model(rounding))
          .isEqualTo(Model.of(reading, rounding));
    }
    assertThat(Assessment.of(reading, null).notes())
        .singleElement()
        .asString()
        .contains("it is marginal");
    assertThat(Assessment.of(reading, Rounding.DOUBLE).notes())
        .singleElement()
        .asString()
        .contains("before rounding, it is stable");
  }
}
