package org.exactsys.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;

/** Checks the promise that an interrupted computation stops and leaves the flag set. */
public final class Cancellation {
  private Cancellation() {}

  public static void assertStopsWhenInterrupted(Runnable work) {
    boolean stillSet;
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
    } finally {
      stillSet = Thread.interrupted();
    }
    assertThat(stillSet).isTrue();
  }
}
