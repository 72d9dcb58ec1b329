package org.exactsys.stability.margin;

import java.util.List;
import org.exactsys.algebra.number.RealAlgebraic;

/**
 * A value of t at which stability at full degree ends.
 *
 * @param value the value
 * @param crossings everything that happens there
 */
public record IntervalEnd(RealAlgebraic value, List<Crossing> crossings) {
  /** Copies the crossings. */
  public IntervalEnd {
    crossings = List.copyOf(crossings);
  }
}
