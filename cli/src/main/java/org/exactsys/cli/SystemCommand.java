package org.exactsys.cli;

import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsys.algebra.Matrix;
import org.exactsys.cli.input.Reading;
import org.exactsys.cli.model.Systems;
import org.exactsys.cli.output.Answer;
import org.exactsys.cli.output.Report;
import org.exactsys.realization.LinearSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command on one system, which may come in any form, and perhaps on others that options give. */
abstract class SystemCommand extends Subcommand {
  @Mixin InputOptions options = new InputOptions();

  @Parameters(paramLabel = "INPUT", description = InputOptions.HELP)
  String input = "";

  /** The systems of one run, over a field that holds them all. */
  record Operands<E>(LinearSystem<E> system, Map<String, Reading> others) {
    Optional<LinearSystem<E>> other(String option) {
      return Optional.ofNullable(others.get(option))
          .map(reading -> InputOptions.naming(option, () -> Systems.over(system.field(), reading)));
    }

    Optional<Matrix<E>> constant(String option) {
      return Optional.ofNullable(others.get(option))
          .map(reading -> Systems.constant(system.field(), reading, option));
    }
  }

  /** Returns the options that hold a system or a number, with their values or null. */
  Map<String, @Nullable String> systemOptions() {
    return Map.of();
  }

  abstract <E> void answer(Operands<E> operands, Report report);

  @Override
  final Answer answer(InputStream standardInput) {
    Reading reading = options.readRounded(input, standardInput);
    Map<String, Reading> others = new LinkedHashMap<>();
    systemOptions()
        .forEach(
            (option, argument) -> {
              if (argument != null) {
                others.put(
                    option,
                    InputOptions.readSystem(option, argument, reading.domain(), standardInput));
              }
            });
    Operands<?> operands =
        new Operands<>(
            Systems.over(
                Systems.fieldOf(
                    Stream.concat(Stream.of(reading), others.values().stream()).toList()),
                reading),
            others);
    Report report = new Report().read(reading.describe(Systems.describe(operands.system())));
    answer(operands, report);
    return report.notes(reading.notes());
  }
}
