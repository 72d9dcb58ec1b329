package org.exactsys.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.exactsys.cli.input.Fidelity;
import org.exactsys.cli.input.Reading;
import org.exactsys.cli.model.Judgement;
import org.exactsys.cli.model.Model;
import org.exactsys.cli.output.Json;
import org.exactsys.cli.output.Report;
import org.exactsys.cli.output.Style;
import org.exactsys.core.Rounding;
import org.exactsys.stability.Verdict;
import org.jspecify.annotations.Nullable;

/** A verdict on an input, with what the user should know about it. */
record Assessment(Judgement judgement, String read, List<String> notes) {
  static Assessment of(Reading reading, @Nullable Rounding rounding) {
    Model<?> model = Model.of(reading, rounding);
    Judgement judgement = model.judge();
    List<String> notes = new ArrayList<>(reading.notes());
    notes.addAll(judgement.notes());
    if (rounding != null) {
      variant(reading, null, model).ifPresent(written -> compare(written, judgement, notes));
    }
    if (!Rounding.DOUBLE.equals(rounding) && reading.fidelity() != Fidelity.BINARY) {
      variant(reading, Rounding.DOUBLE, model)
          .filter(doubles -> doubles.verdict().outcome() != judgement.verdict().outcome())
          .ifPresent(
              doubles ->
                  notes.add(
                      "with each number rounded to a double (--as double) it is "
                          + doubles.verdict()));
    }
    if (reading.fidelity() == Fidelity.DISPLAY
        && HiddenDigits.canMoveRoots(reading, rounding, judgement)) {
      notes.add(
          "the input is a display rounded to a few digits, and the verdict could turn on those left"
              + " out; save the numbers in full, as in a .mat or .npy file");
    }
    String read = reading.describe(model.description());
    return new Assessment(
        judgement, read + (rounding == null ? "" : ", each number rounded to " + rounding), notes);
  }

  /** Judges another rounding, unless it is the same system, overflows or leaves nothing. */
  private static Optional<Judgement> variant(
      Reading reading, @Nullable Rounding rounding, Model<?> judged) {
    try {
      return Optional.<Model<?>>of(Model.of(reading, rounding))
          .filter(model -> !model.equals(judged))
          .map(Model::judge);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static void compare(Judgement written, Judgement rounded, List<String> notes) {
    if (written.verdict().outcome() != rounded.verdict().outcome()) {
      notes.add("as written, before rounding, it is " + written.verdict());
    }
    if (written.order() > rounded.order()) {
      notes.add(
          "the leading coefficient rounds to zero, so the degree falls from "
              + written.order()
              + " to "
              + rounded.order());
    }
  }

  Verdict verdict() {
    return judgement.verdict();
  }

  /** Returns the report, with the given lines between what was read and the verdict. */
  Report report(List<String> body) {
    return keys(new Report())
        .read(read)
        .lines(body)
        .line("Verdict: " + verdict().outcome())
        .line("Reason:  " + verdict().reason())
        .line("Roots:   " + verdict().roots().describe(verdict().domain()))
        .notes(notes);
  }

  Report lineReport(long line, Style style) {
    String remarks =
        notes.stream().map(note -> " (note: " + note + ")").collect(Collectors.joining());
    return style == Style.JSON
        ? keys(new Report().put("line", line)).notes(notes)
        : new Report().line("line " + line + ": " + verdict() + remarks);
  }

  private Report keys(Report report) {
    report
        .put("verdict", verdict().outcome().toString())
        .put("roots", Json.counts(verdict().roots()))
        .put("reason", verdict().reason());
    judgement.keys().forEach(report::put);
    return report.put("domain", verdict().domain().variable());
  }
}
