package org.exactsys.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.exactsys.algebra.Matrix;
import org.exactsys.cli.input.BadInput;
import org.exactsys.core.Field;
import org.exactsys.core.OrderedField;
import org.exactsys.realization.LinearSystem;
import org.exactsys.realization.StateSpace;
import org.exactsys.realization.TransferMatrix;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that build a system from INPUT and others, in the order in which they apply. */
final class Connections {
  @Option(
      names = "--series",
      order = 20,
      paramLabel = "G",
      description = "Follow INPUT by the system G.")
  @Nullable String series;

  @Option(
      names = "--parallel",
      order = 21,
      paramLabel = "G",
      description = "Then add the system G.")
  @Nullable String parallel;

  @Option(
      names = "--feedback",
      order = 22,
      paramLabel = "K",
      description = "Then close a loop with negative feedback through K.")
  @Nullable String feedback;

  @Option(
      names = "--bilinear",
      order = 23,
      paramLabel = "T",
      description = "Then change the time domain by Tustin's rule with sample time T.")
  @Nullable String sampleTime;

  Map<String, @Nullable String> options() {
    return InputOptions.named(
        List.of("--series", "--parallel", "--feedback", "--bilinear"),
        series,
        parallel,
        feedback,
        sampleTime);
  }

  <E> LinearSystem<E> apply(LinearSystem<E> given, SystemCommand.Others<E> others) {
    LinearSystem<E> system = given;
    system = connect(system, others.system("--series"), StateSpace::series, TransferMatrix::series);
    system =
        connect(
            system, others.system("--parallel"), StateSpace::parallel, TransferMatrix::parallel);
    system =
        connect(
            system, others.system("--feedback"), StateSpace::feedback, TransferMatrix::feedback);
    Optional<Matrix<E>> time = others.constant("--bilinear");
    if (time.isEmpty()) {
      return system;
    }
    Field<E> field = system.field();
    if (time.get().rowCount() != 1
        || time.get().columnCount() != 1
        || !(field instanceof OrderedField<E> order
            ? order.signum(time.get().get(0, 0)) > 0
            : !time.get().isZero())) {
      throw new BadInput("--bilinear takes one positive number, the sample time");
    }
    return system.bilinear(field.divide(field.fromInteger(2), time.get().get(0, 0)));
  }

  /** A state-space model stays one where it can, so that its hidden modes stay too. */
  private static <E> LinearSystem<E> connect(
      LinearSystem<E> first,
      Optional<LinearSystem<E>> given,
      BinaryOperator<StateSpace<E>> models,
      BinaryOperator<TransferMatrix<E>> matrices) {
    return given
        .<LinearSystem<E>>map(
            second ->
                first instanceof StateSpace<E> model
                        && (second instanceof StateSpace || second.transferMatrix().isProper())
                    ? models.apply(model, second.stateSpace())
                    : matrices.apply(first.transferMatrix(), second.transferMatrix()))
        .orElse(first);
  }
}
