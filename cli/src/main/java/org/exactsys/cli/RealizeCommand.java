package org.exactsys.cli;

import java.util.Locale;
import java.util.Map;
import org.exactsys.cli.output.Digits;
import org.exactsys.cli.output.Documents;
import org.exactsys.cli.output.Report;
import org.exactsys.realization.LinearSystem;
import org.exactsys.realization.StateSpace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Give a state-space model: a minimal one, or a canonical form.",
    footer = {"", "Example:", "  exactsys realize \"[1/(s+1), 1/(s+2); 0, 1/(s+1)]\""})
final class RealizeCommand extends SystemCommand {
  enum Form {
    MINIMAL,
    CONTROLLABLE,
    OBSERVABLE,
    GIVEN
  }

  @Mixin Connections connections = new Connections();

  @Option(
      names = "--form",
      order = 1,
      paramLabel = "FORM",
      description = "minimal (default), controllable, observable, or given to keep every state.")
  Form form = Form.MINIMAL;

  @Option(
      names = "--basis",
      order = 2,
      paramLabel = "T",
      description = "Last, change to the basis of the columns of T.")
  @Nullable String basis;

  @Option(names = "--exact", order = 3, description = Digits.EXACT_HELP)
  boolean exact;

  @Override
  Map<String, @Nullable String> systemOptions() {
    Map<String, @Nullable String> given = connections.options();
    given.put("--basis", basis);
    return given;
  }

  @Override
  <E> void answer(Operands<E> operands, Report report) {
    LinearSystem<E> system = connections.apply(operands);
    StateSpace<E> model =
        switch (form) {
          case MINIMAL ->
              system instanceof StateSpace<E> given ? given.minimal() : system.stateSpace();
          case CONTROLLABLE -> system.transferMatrix().controllableForm();
          case OBSERVABLE -> system.transferMatrix().observableForm();
          case GIVEN -> system.stateSpace();
        };
    report
        .put("order", model.order())
        .line(
            "Order:   " + model.order() + ", in " + form.name().toLowerCase(Locale.ROOT) + " form");
    new Documents(report, style(), exact)
        .add(operands.constant("--basis").map(model::inBasis).orElse(model));
    if (system instanceof StateSpace<E> given && given.order() > model.order()) {
      report.note(
          "modes that the inputs do not move or the outputs do not show were removed; 'exactsys"
              + " structure' names them");
    }
  }
}
