package org.exactsys.realization.balancing;

/** A result that needs a reactance or an all-pass substitution was asked of another. */
public final class NotLosslessException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  NotLosslessException(String reason) {
    super(reason);
  }
}
