package org.exactsys.cli.design;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.exactsys.algebra.Matrix;
import org.exactsys.cli.command.ExactOption;
import org.exactsys.cli.command.InputOptions;
import org.exactsys.cli.command.SystemCommand;
import org.exactsys.cli.output.Documents;
import org.exactsys.cli.output.Documents2D;
import org.exactsys.cli.output.Report;
import org.exactsys.io.document.DocumentKeys;
import org.exactsys.io.meaning.Reading;
import org.exactsys.io.value.BadInput;
import org.exactsys.realization.design.Design;
import org.exactsys.realization.design.Inverse;
import org.exactsys.realization.roesser.Roesser;
import org.exactsys.realization.roesser.Signal2D;
import org.exactsys.realization.roesser.System2D;
import org.exactsys.stability.TimeDomain;
import org.exactsys.stability.bivariate.BivariateVerdict;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Find the inverse of a 2-D system with the least delays.",
    footer = {"", "Example:", "  exactsys invert \"1/z1 + 1/z2\""})
public final class InvertCommand extends SystemCommand {
  @Option(
      names = "--causal",
      order = 1,
      description = "Exit with status 1 if the inverse is only weakly causal.")
  boolean causal;

  @Option(
      names = "--transposed",
      order = 1,
      description = "Exchange the roles of z1 and z2: go by columns, not by rows.")
  boolean transposed;

  @Option(
      names = "--recover",
      order = 2,
      paramLabel = "TABLE",
      description = "Run the inverse on this output, with y(i, j) in row i and column j.")
  @Nullable String output;

  @Mixin ExactOption exact = new ExactOption();

  @Override
  protected boolean isOnlyPlanar() {
    return true;
  }

  @Override
  protected Map<String, @Nullable String> systemOptions() {
    return InputOptions.named(List.of("--recover"), output);
  }

  @Override
  protected Reading readOption(
      String option, String argument, TimeDomain domain, InputStream standardInput) {
    return options.readTable(option, argument, standardInput);
  }

  @Override
  protected <E> void answer2D(System2D<E> system, Others<E> others, Report report) {
    Documents documents = new Documents(report, style(), exact.given);
    new DesignReport(documents)
        // A causal inverse is the same in both orientations.
        .solved(causal ? Inverse.causal(system) : oriented(system, transposed))
        .ifPresent(
            inverse -> {
              add(inverse, documents);
              BivariateVerdict verdict = inverse.stability();
              new Documents2D(documents).addVerdict("the inverse is ", verdict);
              if (!verdict.isStable() && inverse.slope() > 0) {
                report.note(
                    (transposed ? "without" : "with")
                        + " --transposed, z1 and z2 exchange their roles, and that inverse is "
                        + (oriented(system, !transposed).orElseThrow().stability().isStable()
                            ? "stable"
                            : "unstable too"));
              }
              others
                  .constant("--recover")
                  .ifPresent(y -> documents.add("recovered", "u", recovered(inverse, y)));
            });
  }

  private static <E> Design<Inverse<E>> oriented(System2D<E> system, boolean transposed) {
    return transposed ? Inverse.transposed(system) : Inverse.of(system);
  }

  private <E> void add(Inverse<E> inverse, Documents documents) {
    Roesser<E> model = inverse.realization();
    List<Integer> orders = List.of(model.horizontalOrder(), model.verticalOrder());
    List<Integer> bounds = inverse.orderBounds();
    Report report =
        documents
            .report()
            .put("delay", inverse.delay())
            .put("slope", inverse.slope())
            .put("transposed", transposed)
            .put("orderBounds", bounds)
            .line(
                "Gives:   u("
                    + earlier("i", inverse.delay().get(0))
                    + ", "
                    + earlier("j", inverse.delay().get(1))
                    + "), "
                    + (inverse.slope() == 0
                        ? "causally"
                        : "weakly causally with slope " + inverse.slope()));
    Documents2D planar = new Documents2D(documents);
    planar.add(inverse.transferMatrix());
    if (json) {
      report.put("system", DocumentKeys.of(model));
      return;
    }
    String back = inverse.slope() == 0 ? "" : "-" + inverse.slope();
    report
        .line(
            "Orders:  "
                + orders.get(0)
                + " horizontal, "
                + orders.get(1)
                + " vertical; "
                + (orders.equals(bounds)
                    ? "no realization has less"
                    : "any realization needs at least " + bounds.get(0) + " and " + bounds.get(1)))
        .line(
            "A realization, whose "
                + (transposed
                    ? "vertical update gives xv(i" + back + ", j+1)"
                    : "horizontal update gives xh(i+1, j" + back + ")"));
    planar.add(model);
  }

  private <E> Matrix<E> recovered(Inverse<E> inverse, Matrix<E> y) {
    int lines = transposed ? y.columnCount() : y.rowCount();
    int ahead = inverse.slope() * (lines - 1);
    int height = y.rowCount() - (transposed ? ahead : 0);
    int width = y.columnCount() - (transposed ? 0 : ahead);
    if (Math.min(height, width) <= 0) {
      throw new BadInput(
          "--recover: the inverse reads "
              + ahead
              + (transposed
                  ? " rows ahead over " + lines + " columns, so the table must be taller than that"
                  : " columns ahead over "
                      + lines
                      + " rows, so the table must be wider than that"));
    }
    return inverse.recover(Signal2D.of(y), height, width);
  }

  private static String earlier(String index, int delay) {
    return delay == 0 ? index : index + " - " + delay;
  }
}
