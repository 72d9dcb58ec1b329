package org.exactsys.realization.roesser;

/** A result that only a separable 2-D system has was asked of another. */
public final class NotSeparableException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  NotSeparableException(String reason) {
    super(reason);
  }
}
