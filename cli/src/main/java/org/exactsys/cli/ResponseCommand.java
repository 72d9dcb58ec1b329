package org.exactsys.cli;

import java.util.Collections;
import java.util.Map;
import org.exactsys.cli.output.Report;
import org.exactsys.realization.TransferFunction;
import org.exactsys.realization.response.Signal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Give the response of a system at rest in closed form, with exact samples.",
    footer = {
      "",
      "Examples:",
      "  exactsys response --step --samples 8 \"1/(z^2 - z + 1/2)\"",
      "  exactsys response --input \"1/(s^2+4)\" \"1/(s+1)\""
    })
final class ResponseCommand extends ChannelCommand {
  @Mixin SignalOptions signals = new SignalOptions();

  @Override
  Map<String, @Nullable String> systemOptions() {
    return Collections.singletonMap("--input", signals.transform);
  }

  @Override
  <E> void answer(TransferFunction<E> channel, Operands<E> operands, Report report) {
    Signal<E> output =
        signals
            .signal(operands.other("--input"), channel.field(), channel.domain())
            .through(channel);
    signals.report(output, "y", style(), precision.digits(), report);
  }
}
