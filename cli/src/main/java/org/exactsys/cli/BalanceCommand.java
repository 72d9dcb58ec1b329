package org.exactsys.cli;

import org.exactsys.cli.output.Digits;
import org.exactsys.cli.output.Report;
import org.exactsys.cli.output.RoundedReport;
import org.exactsys.realization.balancing.Balancing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Give the balanced realization of a stable system, to any number of digits.",
    footer = {"", "Example:", "  exactsys balance --digits 30 \"1/(s^2 + sqrt(2)s + 1)\""})
final class BalanceCommand extends SystemCommand {
  @Mixin DigitsOption precision = new DigitsOption();
  @Mixin FormOption choice = new FormOption();

  @Override
  <E> void answer(Operands<E> operands, Report report) {
    Digits digits = precision.digits();
    new RoundedReport(report, style(), digits)
        .add(
            Balancing.balance(operands.system(), choice.form(), digits.count()),
            FormOption.nameOf(choice.form()));
  }
}
