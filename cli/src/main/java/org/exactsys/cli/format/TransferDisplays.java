package org.exactsys.cli.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.exactsys.algebra.text.Expression;
import org.exactsys.cli.input.Contents;
import org.exactsys.cli.input.Fidelity;
import org.exactsys.cli.input.Grid;
import org.exactsys.cli.input.Hints;
import org.exactsys.stability.TimeDomain;

/**
 * Reads a transfer function as MATLAB, Octave and python-control show it, over a line of dashes.
 */
final class TransferDisplays implements Format<String> {
  private static final Pattern BAR = Pattern.compile("(?:\\w++: *+)?+-++");
  private static final Pattern VARIABLE = Pattern.compile("(?<![A-Za-z])[zsZS](?![A-Za-z])");
  private static final Pattern PROSE = Pattern.compile("[A-Za-z]{2}|=");
  private static final Pattern SAMPLED =
      Pattern.compile("(?i)Discrete-time|Sampl(?:e|ing) time: *+(?!0 )|(?m:^ *+dt = )");
  private static final Pattern CONTINUOUS = Pattern.compile("(?i)Continuous-time");

  @Override
  public Optional<Contents> read(String text, Hints hints) {
    if (!text.contains("-") || !VARIABLE.matcher(text).find()) {
      return Optional.empty();
    }
    List<Span> lines = Span.of(text).lines();
    int[] bars =
        IntStream.range(1, lines.size() - 1)
            .filter(
                i ->
                    lines.get(i).matches(BAR)
                        && isFormula(lines.get(i - 1))
                        && isFormula(lines.get(i + 1)))
            .toArray();
    if (bars.length == 0) {
      return Optional.empty();
    }
    if (bars.length > 1) {
      throw lines.get(bars[1]).error("this is a second transfer function; give one at a time");
    }
    int first = bars[0] - 1;
    int last = bars[0] + 1;
    // A long polynomial goes on over several lines.
    while (first > 0 && isFormula(lines.get(first - 1))) {
      first--;
    }
    while (last + 1 < lines.size() && isFormula(lines.get(last + 1))) {
      last++;
    }
    Span above = new Span(text, lines.get(first).from(), lines.get(bars[0] - 1).to());
    Span below = new Span(text, lines.get(bars[0] + 1).from(), lines.get(last).to());
    return Optional.of(
        stateDomain(text, new Contents(Fidelity.DISPLAY))
            .put(Contents.BARE, () -> Grid.row(List.of(quotient(above, below)))));
  }

  static Contents stateDomain(String text, Contents contents) {
    if (SAMPLED.matcher(text).find()) {
      contents.stating(TimeDomain.DISCRETE, "the display's sample time");
    }
    return CONTINUOUS.matcher(text).find()
        ? contents.stating(TimeDomain.CONTINUOUS, "the words Continuous-time")
        : contents;
  }

  private static boolean isFormula(Span line) {
    return !line.matcher(PROSE).find() && !line.matches(BAR);
  }

  /** Each part is read alone first, so that an error has its true place. */
  private static Expression quotient(Span above, Span below) {
    above.formula();
    below.formula();
    return Expression.parse("(" + above + ")/(" + below + ")");
  }
}
