package org.exactsys.cli.input;

import java.util.List;
import java.util.Locale;
import org.exactsys.core.Rounding;
import org.exactsys.stability.TimeDomain;
import org.jspecify.annotations.Nullable;

/**
 * What was read.
 *
 * @param subject the system
 * @param domain its time domain
 * @param origin where it was found, as words that follow its description
 * @param fidelity whether digits may be missing
 * @param notes what the user should know about the reading
 */
public record Reading(
    Subject subject, TimeDomain domain, String origin, Fidelity fidelity, List<String> notes) {
  public Reading with(Subject changed) {
    return new Reading(changed, domain, origin, fidelity, notes);
  }

  /** Returns this with each number rounded, if a format is given. */
  public Reading rounded(@Nullable Rounding format) {
    return format == null ? this : with(subject.map(entry -> entry.rounded(format)));
  }

  /** Completes the description of the system with its origin and its time domain. */
  public String describe(String system) {
    return system + origin + ", in " + domain.name().toLowerCase(Locale.ROOT) + " time";
  }
}
