package org.exactsys.cli.input;

import java.util.List;
import java.util.Optional;
import org.exactsys.stability.TimeDomain;
import org.jspecify.annotations.Nullable;

/** Which name is the variable, and which time domain follows. */
final class Variables {
  private Variables() {}

  static Optional<String> among(List<String> symbols) {
    return symbols.stream()
        .filter(name -> domainOf(name) != null)
        .findFirst()
        .or(() -> symbols.stream().findFirst());
  }

  static @Nullable TimeDomain domainOf(String name) {
    return name.equalsIgnoreCase("z")
        ? TimeDomain.DISCRETE
        : name.equalsIgnoreCase("s") ? TimeDomain.CONTINUOUS : null;
  }

  /** Returns the one domain that the flag and the input agree on. */
  static TimeDomain settle(
      @Nullable TimeDomain flag, @Nullable TimeDomain stated, String evidence) {
    if (flag != null && stated != null && flag != stated) {
      throw new BadInput(
          "-"
              + flag.variable()
              + " contradicts "
              + evidence
              + ", which means -"
              + stated.variable()
              + "; leave the flag out");
    }
    TimeDomain domain = flag == null ? stated : flag;
    if (domain == null) {
      throw new BadInput(
          "the input does not say its time domain; add -z for discrete time or -s for continuous"
              + " time");
    }
    return domain;
  }
}
