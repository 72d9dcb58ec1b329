package org.exactsys.stability;

import java.util.concurrent.CancellationException;
import org.exactsys.algebra.Polynomial;
import org.exactsys.stability.count.Census;

/**
 * Exact stability verdicts.
 *
 * <p>Coefficients may lie in any ordered field, or be complex rationals. Rational ones take a path
 * of proved floating-point stages, whose cost is usually that of O(n²) operations on doubles.
 *
 * <p>Every method throws {@link IllegalArgumentException} for the zero polynomial or another field,
 * and {@link CancellationException} if its thread is interrupted.
 */
public final class Stability {
  private Stability() {}

  /** Judges the roots against the unit circle. */
  public static Verdict discrete(Polynomial<?> polynomial) {
    return of(polynomial, TimeDomain.DISCRETE);
  }

  /** Judges the polynomial with exactly these finite coefficients, highest power first. */
  public static Verdict discrete(double[] coefficients) {
    return discrete(Polynomial.from(coefficients));
  }

  /** Judges the roots against the imaginary axis. */
  public static Verdict continuous(Polynomial<?> polynomial) {
    return of(polynomial, TimeDomain.CONTINUOUS);
  }

  /** Judges the polynomial with exactly these finite coefficients, highest power first. */
  public static Verdict continuous(double[] coefficients) {
    return continuous(Polynomial.from(coefficients));
  }

  /** Judges a characteristic polynomial. */
  public static Verdict of(Polynomial<?> polynomial, TimeDomain domain) {
    return Verdict.of(Census.of(polynomial, domain), domain, RootKind.ROOT);
  }

  /** Judges the BIBO stability of a transfer function, after cancelling common factors exactly. */
  public static <E> TransferVerdict<E> ofTransferFunction(
      Polynomial<E> numerator, Polynomial<E> denominator, TimeDomain domain) {
    if (denominator.isZero()) {
      throw new IllegalArgumentException("the denominator is zero");
    }
    Polynomial<E> common = numerator.gcd(denominator);
    Verdict verdict =
        Verdict.of(Census.of(denominator.divideExactly(common), domain), domain, RootKind.POLE);
    if (numerator.degree() > denominator.degree()) {
      String reason = "the transfer function is improper, so it has a pole at infinity";
      verdict = new Verdict(Verdict.Outcome.UNSTABLE, verdict.roots(), domain, () -> reason);
    }
    return new TransferVerdict<>(verdict, common, of(common, domain).roots());
  }
}
