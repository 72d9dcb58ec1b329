package org.exactsys.core.internal;

import java.util.concurrent.CancellationException;

/** Lets a long computation stop when its thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if the current thread is interrupted, and leaves its flag set for the caller. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the thread was interrupted");
    }
  }
}
