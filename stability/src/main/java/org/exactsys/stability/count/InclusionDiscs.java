package org.exactsys.stability.count;

import java.util.OptionalInt;
import org.exactsys.core.internal.Interrupts;
import org.exactsys.stability.TimeDomain;

/**
 * Proves root counts from guessed roots.
 *
 * <p>For distinct points z_i, let W_i = p(z_i) / (a_n ∏ (z_i - z_j)). The discs of radius n |W_i|
 * about them hold all roots, and a connected group of m discs holds exactly m (Braess and Hadeler).
 * If no disc meets the boundary, each group lies on one side, so the centres count the roots.
 *
 * <p>Let u = 2^-53, and M the sum of the terms' moduli. Rounding the coefficients changes p by 2u
 * M. A Horner step costs 4u, and a rounded reciprocal 4u for each power, so 16 (n + 2) u M covers
 * all three. Every value is below 2(n + 1), and 2^-900 covers underflow. The leading coefficient
 * and each factor of the product are checked to be far from underflow, and the product keeps its
 * exponent apart. They then carry a relative error of about 10 n u, which doubling the radius
 * covers. A NaN or an infinity fails the comparisons.
 */
final class InclusionDiscs {
  private static final double UNDERFLOW = 0x1p-900;

  private InclusionDiscs() {}

  /** Returns the stable roots, if it proves that none is on the boundary. */
  static OptionalInt countStable(ScaledCoefficients scaled, TimeDomain domain) {
    double[] coefficients = scaled.high;
    int n = coefficients.length - 1;
    double lead = Math.abs(coefficients[n]);
    if (Math.min(lead, Math.abs(coefficients[0])) < 0x1p-800) {
      return OptionalInt.empty();
    }
    AberthRoots guess = new AberthRoots(coefficients);
    HornerValues at = new HornerValues(coefficients, guess.re, guess.im, n);
    int stable = 0;
    for (int i = 0; i < n; i++) {
      Interrupts.check();
      double modulus = Math.hypot(guess.re[i], guess.im[i]);
      // Outside, p(z) = z^n q(1/z): each distance takes one of the powers, and one is left over.
      double unit = at.outside[i] > 0 ? modulus : 1;
      double value =
          Math.hypot(at.valueRe[i], at.valueIm[i])
              + 16 * (n + 2) * 0x1p-53 * at.size[i]
              + UNDERFLOW;
      double radius = overDistances(2 * n * unit * (value / lead), guess, i, unit) + UNDERFLOW;
      boolean discrete = domain == TimeDomain.DISCRETE;
      double depth = discrete ? 1 - modulus : -guess.re[i];
      if (!(modulus < 0x1p100 && Math.abs(depth) > radius + (discrete ? 0x1p-48 * modulus : 0))) {
        return OptionalInt.empty();
      }
      stable += depth > 0 ? 1 : 0;
    }
    return OptionalInt.of(stable);
  }

  /** Divides by the distances, in the given unit, from one guess to the others. */
  private static double overDistances(double dividend, AberthRoots guess, int i, double unit) {
    double perSquare = 1 / (unit * unit);
    double product = 1;
    int exponent = 0;
    for (int j = 0; j < guess.re.length; j++) {
      double dx = guess.re[i] - guess.re[j];
      double dy = guess.im[i] - guess.im[j];
      double factor = j == i ? 1 : (dx * dx + dy * dy) * perSquare;
      if (!(factor > 0x1p-600 && factor < 0x1p600)) {
        return Double.POSITIVE_INFINITY;
      }
      product *= factor;
      if (product < 0x1p-100 || product > 0x1p100) {
        int half = Math.getExponent(product) / 2;
        product = Math.scalb(product, -2 * half);
        exponent += half;
      }
    }
    return Math.scalb(dividend / Math.sqrt(product), -exponent);
  }
}
