package org.exactsys.realization.numeric;

import java.util.Optional;

/** Raises the working precision until two runs agree, and the digits until the result is stable. */
public final class Convergence {
  private static final int MAX_PRECISION = 200_000;
  private static final int BRIEF_RUNS = 3;

  /** A spread of the Hankel values costs twice its digits, and so do the digits of their sum. */
  private static final int GUARD_DIGITS = 24;

  private static final int STEP_DIGITS = 16;

  private Convergence() {}

  /** Goes on until the digits hold, which needs every part to be minimal. */
  public static Rounded of(Plan<?> plan, int digits) {
    return run(plan, digits, Integer.MAX_VALUE)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the working precision is past the limit of " + MAX_PRECISION + " digits"));
  }

  /** Gives up after a few runs, as it must if a value that is needed is zero. */
  public static Optional<Rounded> briefly(Plan<?> plan, int digits) {
    return run(plan, digits, BRIEF_RUNS);
  }

  private static Optional<Rounded> run(Plan<?> plan, int digits, int runs) {
    if (digits < 1) {
      throw new IllegalArgumentException("at least one digit is needed");
    }
    int shown = digits;
    int precision = digits + Math.min(digits, GUARD_DIGITS) + GUARD_DIGITS;
    Optional<Plan.Draft> coarse = Optional.empty();
    for (int run = 0; run < runs && precision <= MAX_PRECISION; run++) {
      Optional<Plan.Draft> fine = plan.at(precision);
      while (coarse.isPresent() && fine.isPresent()) {
        Optional<Rounded> result = new Agreement(coarse.get(), fine.get(), shown).result();
        if (result.isEmpty()) {
          break;
        }
        // Only a cut between equal values can leave the exact truncation on the boundary.
        if (result.get().verdict().isStable() || result.get().splits()) {
          return result;
        }
        shown += 1 + shown / 8;
      }
      precision += coarse.isEmpty() && fine.isPresent() ? STEP_DIGITS + precision / 8 : precision;
      coarse = fine;
    }
    return Optional.empty();
  }
}
