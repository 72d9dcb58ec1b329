package org.exactsys.realization;

/** A system has no state-space form, since it is improper or its feedback loop is ill posed. */
public final class NotRealizableException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Reports the reason. */
  public NotRealizableException(String reason) {
    super(reason);
  }
}
