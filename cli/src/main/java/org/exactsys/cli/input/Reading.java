package org.exactsys.cli.input;

import java.util.List;
import org.exactsys.stability.TimeDomain;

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
}
