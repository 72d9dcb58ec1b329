package org.exactsys.realization.design;

import java.util.function.Supplier;

/** Ends a design from deep inside. It never leaves this package. */
final class Obstructed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Design.Obstacle obstacle;

  Obstructed(Design.Obstacle obstacle, String reason) {
    super(reason, null, false, false);
    this.obstacle = obstacle;
  }

  static Obstructed outside(String reason) {
    return new Obstructed(Design.Obstacle.OUTSIDE_SUFFICIENT_CONDITIONS, reason);
  }

  static <T> Design<T> attempt(Supplier<T> design) {
    try {
      return new Design.Solved<>(design.get());
    } catch (Obstructed e) {
      return new Design.Failed<>(e.obstacle, String.valueOf(e.getMessage()));
    }
  }

  /** Guards against a fault in this package, never in the input. */
  static void check(boolean identity, String name) {
    if (!identity) {
      throw new IllegalStateException("the design fails its own check of " + name);
    }
  }
}
