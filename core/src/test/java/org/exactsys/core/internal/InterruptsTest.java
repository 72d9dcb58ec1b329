package org.exactsys.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.exactsys.core.BigRational;
import org.junit.jupiter.api.Test;

class InterruptsTest {
  private static void assertCancelled(Runnable work) {
    boolean stillSet;
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
    } finally {
      stillSet = Thread.interrupted();
    }
    assertThat(stillSet).isTrue();
  }

  @Test
  void longComputationsStopAndLeaveTheFlagSet() {
    BigInteger a = BigInteger.valueOf(3).pow(2000);
    BigInteger b = BigInteger.valueOf(7).pow(1000);
    List<BigRational> ones = Collections.nCopies(1000, BigRational.ONE);
    assertCancelled(() -> Gcd.of(a, b));
    assertCancelled(() -> SquareRoots.floor(a));
    assertCancelled(() -> BigRational.FIELD.pow(BigRational.of(3), 1000));
    assertCancelled(() -> BigRational.FIELD.content(ones));
  }
}
