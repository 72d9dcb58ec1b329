package org.exactsys.stability;

/** A question that only a stable system has an answer to was asked of another. */
public final class NotStableException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int stable;
  private final int onBoundary;
  private final int unstable;

  /** Reports a verdict that is not stable. */
  public NotStableException(Verdict verdict) {
    super(
        "the system must be stable, but it is "
            + verdict
            + " ("
            + verdict.roots().describe(verdict.domain())
            + ")");
    this.stable = verdict.roots().stable();
    this.onBoundary = verdict.roots().onBoundary();
    this.unstable = verdict.roots().unstable();
  }

  /** Returns where the system's roots lie. */
  public RootCounts roots() {
    return new RootCounts(stable, onBoundary, unstable);
  }
}
