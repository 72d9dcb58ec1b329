package org.exactsys.stability;

/** Which region of the complex plane holds the stable roots. */
public enum TimeDomain {
  /** Stable roots lie inside the unit circle. */
  DISCRETE("z", "inside the unit circle", "on the unit circle", "outside the unit circle"),

  /** Stable roots lie left of the imaginary axis. */
  CONTINUOUS("s", "in the left half-plane", "on the imaginary axis", "in the right half-plane");

  private final String variable;
  private final String stable;
  private final String boundary;
  private final String unstable;

  TimeDomain(String variable, String stable, String boundary, String unstable) {
    this.variable = variable;
    this.stable = stable;
    this.boundary = boundary;
    this.unstable = unstable;
  }

  /** Returns the usual name of the variable, {@code z} or {@code s}. */
  public String variable() {
    return variable;
  }

  String stablePlace() {
    return stable;
  }

  String boundaryPlace() {
    return boundary;
  }

  String unstablePlace() {
    return unstable;
  }
}
