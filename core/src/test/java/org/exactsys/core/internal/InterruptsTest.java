package org.exactsys.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.exactsys.core.BigRational;
import org.exactsys.core.doubles.DoubleMatrix;
import org.exactsys.core.doubles.Eigenvectors;
import org.exactsys.core.doubles.FiniteArrays;
import org.exactsys.core.doubles.Schur;
import org.exactsys.core.enclosure.Elementary;
import org.exactsys.core.enclosure.Enclosure;
import org.exactsys.core.enclosure.MatrixEnclosure;
import org.exactsys.core.enclosure.Precision;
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
    assertCancelled(() -> Apfloats.log(BigDecimal.ONE, BigDecimal.ZERO, 5));
    assertCancelled(() -> Gcd.of(a, b));
    assertCancelled(() -> SquareRoots.floor(a));
    assertCancelled(() -> BigRational.FIELD.pow(BigRational.of(3), 1000));
    assertCancelled(() -> BigRational.FIELD.content(ones));
  }

  @Test
  void soDoTheKernelsOfDoublesResiduesAndEnclosures() {
    DoubleMatrix a = DoubleMatrix.of(3, 3, (i, j) -> 1.0 / (1 + i + j));
    Schur schur = Schur.of(a).orElseThrow();
    assertCancelled(() -> a.times(a));
    assertCancelled(a::inverse);
    assertCancelled(() -> Schur.of(a));
    assertCancelled(() -> schur.solveLyapunov(a));
    assertCancelled(() -> Eigenvectors.of(schur));
    assertCancelled(() -> FiniteArrays.rowByRow("a", a.copyOfRows()));
    assertCancelled(() -> Precision.until(8, bits -> bits));
    assertCancelled(() -> Elementary.exp(Enclosure.ZERO));
    assertCancelled(() -> MatrixEnclosure.of(1, 1, 8, (i, j) -> Enclosure.ONE));
    assertCancelled(
        () -> new ResiduePolynomials(Primes.first()).remainder(new int[] {1, 1}, new int[] {1}));
    assertCancelled(
        () -> BigRational.FIELD.multiplyEach(List.of(BigRational.ONE), BigRational.ONE));
    ChineseRemainders rebuilt = new ChineseRemainders(1);
    IntStream.of(3, 5, 7).forEach(prime -> rebuilt.include(new Modulus(prime), new int[] {1}));
    assertCancelled(rebuilt::values);
    assertCancelled(() -> rebuilt.include(new Modulus(11), new int[] {1}));
  }
}
