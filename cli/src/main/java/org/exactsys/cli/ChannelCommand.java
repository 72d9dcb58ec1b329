package org.exactsys.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsys.cli.input.BadInput;
import org.exactsys.cli.output.Report;
import org.exactsys.realization.TransferFunction;
import org.exactsys.realization.TransferMatrix;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command on each transfer function of a system. One alone has its JSON keys at the top. */
abstract class ChannelCommand extends SystemCommand {
  private static final int MAX_DEGREE = 200;

  @Mixin DigitsOption precision = new DigitsOption();

  @Option(
      names = "--from",
      order = 30,
      paramLabel = "N",
      description = "Only this input, counted from 1.")
  @Nullable Integer from;

  @Option(
      names = "--to",
      order = 31,
      paramLabel = "N",
      description = "Only this output, counted from 1.")
  @Nullable Integer to;

  abstract <E> void answer(TransferFunction<E> channel, Operands<E> operands, Report report);

  @Override
  final <E> void answer(Operands<E> operands, Report report) {
    List<Integer> inputs = chosen("--from", from, operands.system().inputs());
    List<Integer> outputs = chosen("--to", to, operands.system().outputs());
    TransferMatrix<E> matrix = operands.system().transferMatrix();
    boolean single = inputs.size() == 1 && outputs.size() == 1;
    List<Object> channels = new ArrayList<>();
    for (int output : outputs) {
      for (int source : inputs) {
        TransferFunction<E> channel = matrix.get(output - 1, source - 1);
        if (channel.polePolynomial().degree() > MAX_DEGREE) {
          throw new BadInput(
              "order "
                  + channel.polePolynomial().degree()
                  + " is past this command's limit of "
                  + MAX_DEGREE);
        }
        Report part =
            single
                ? report
                : new Report()
                    .put("from", source)
                    .put("to", output)
                    .line("")
                    .line("From input " + source + " to output " + output);
        answer(channel, operands, part);
        if (!single) {
          channels.add(report.include(part));
        }
      }
    }
    if (!single) {
      report.put("channels", channels);
    }
  }

  private static List<Integer> chosen(String option, @Nullable Integer number, int count) {
    if (number != null && (number < 1 || number > count)) {
      throw new BadInput(option + " must be from 1 to " + count);
    }
    return number != null ? List.of(number) : IntStream.rangeClosed(1, count).boxed().toList();
  }
}
