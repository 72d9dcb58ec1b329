package org.exactsys.algebra.number;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import org.exactsys.core.doubles.Fma;
import org.exactsys.core.enclosure.Magnitude;
import org.exactsys.core.internal.Interrupts;

/**
 * A positive multiple of a polynomial over the integers, in about 106 bits, that proves signs. Each
 * coefficient is the sum of a high and a low double, and has a bound.
 *
 * <p>Let u = 2^-53, n the degree, and K = 8 (n + 2)² u². Always |low| ≤ u |high|, short of
 * underflow. A bound covers its coefficient's error, and holds K |high| / 2 + 2^-1001 in reserve
 * for the roundings of the next shift or value. Cutting an integer to 106 bits costs 4u² of it.
 *
 * <p>In a shift, each high sum's error goes exactly to the low part. Let S be the same sum of the
 * high parts' sizes. No term passes through more than n additions, so a low part stays below about
 * (n + 1) u S. It is rounded twice in each, which costs 2n (n + 1) u² S in all. Horner's rule is
 * compensated in the same way (Graillat, Langlois and Louvet). Its low terms come to (2n + 1) u S
 * and are rounded 2n + 2 times at most. Both losses are within the reserve, and the bounds go
 * through the same sums. A factor 1 + 2^-20 covers their own roundings, for n below 2^30.
 *
 * <p>Only products and scalings underflow, by 2^-1072 each, and no point beyond ±1 magnifies that.
 * After a scaling, values there stay below 2^996, as {@link Fma#productError} needs. Any overflow
 * leaves a NaN or an infinite bound, and neither proves a sign.
 */
final class RoundedPolynomial {
  private static final int BITS = 53;
  private static final double UNDERFLOW = 0x1p-1000;
  private static final double UPWARD = 1 + 0x1p-20;

  /**
   * A sign counts as proved if the bound is less than this part of the value. That margin also
   * covers the low part, and the rounding of a last sum.
   */
  private static final double VAGUE = 0x1p-4;

  // Lowest power first.
  private final double[] high;
  private final double[] low;
  private final double[] bound;

  /** Takes over the arrays, with bounds that have no reserve yet. */
  private RoundedPolynomial(double[] high, double[] low, double[] bound) {
    double reserve = 0x1p-103 * (high.length + 1) * (high.length + 1);
    for (int i = 0; i < high.length; i++) {
      double sum = high[i] + low[i];
      low[i] = Fma.sumError(high[i], low[i], sum);
      high[i] = sum;
      bound[i] = bound[i] * UPWARD + reserve * Math.abs(sum) + UNDERFLOW;
    }
    this.high = high;
    this.low = low;
    this.bound = bound;
  }

  /** Takes coefficients with the lowest power first. */
  static RoundedPolynomial of(BigInteger[] p) {
    int longest = 0;
    for (BigInteger coefficient : p) {
      longest = Math.max(longest, coefficient.bitLength());
    }
    double[] high = new double[p.length];
    double[] low = new double[p.length];
    for (int i = 0; i < p.length; i++) {
      int dropped = p[i].bitLength() - 2 * BITS;
      BigInteger cut = p[i].shiftRight(dropped);
      int unit = Ints.saturatedCast((long) dropped - longest + top(p.length));
      high[i] = Magnitude.shifted((double) cut.shiftRight(BITS).longValue(), unit + BITS);
      low[i] = Magnitude.shifted((double) (cut.longValue() & ((1L << BITS) - 1)), unit);
    }
    return new RoundedPolynomial(high, low, new double[p.length]);
  }

  /** The exponent of the largest coefficient: as high as leaves room for a shift, if any does. */
  private static int top(int length) {
    return Math.max(990 - length, 0);
  }

  /** Returns the sign of a coefficient if it is proved, and otherwise zero. */
  int sign(int power) {
    return provedSign(high[power], bound[power]);
  }

  private static int provedSign(double value, double bound) {
    return VAGUE * Math.abs(value) > bound ? (int) Math.signum(value) : 0;
  }

  /** For a coefficient with a proved sign, returns a power of two that is above its size. */
  int above(int power) {
    return Math.getExponent(high[power] * (1 + 2 * VAGUE)) + 1;
  }

  /** The same for a power of two below its size. */
  int below(int power) {
    return Math.getExponent(high[power] * (1 - 2 * VAGUE));
  }

  /** Substitutes 1/x. */
  RoundedPolynomial inverted() {
    return new RoundedPolynomial(reversed(high), reversed(low), reversed(bound));
  }

  private static double[] reversed(double[] values) {
    double[] copy = values.clone();
    Doubles.reverse(copy);
    return copy;
  }

  /** Substitutes 2^exponent x. */
  RoundedPolynomial stretched(int exponent) {
    long largest = Long.MIN_VALUE;
    for (int i = 0; i < high.length; i++) {
      largest = Math.max(largest, Math.getExponent(high[i]) + (long) i * exponent);
    }
    double[][] parts = {high.clone(), low.clone(), bound.clone()};
    for (int i = 0; i < high.length; i++) {
      int power = Ints.saturatedCast((long) i * exponent - largest + top(high.length));
      for (double[] part : parts) {
        part[i] = Math.scalb(part[i], power);
      }
    }
    return new RoundedPolynomial(parts[0], parts[1], parts[2]);
  }

  /** Substitutes x + 1. */
  RoundedPolynomial shifted() {
    RoundedPolynomial p = stretched(0);
    for (int first = high.length - 2; first >= 0; first--) {
      Interrupts.check();
      addNeighbours(p.high, p.low, p.bound, first);
    }
    return new RoundedPolynomial(p.high, p.low, p.bound);
  }

  private static void addNeighbours(double[] high, double[] low, double[] bound, int first) {
    for (int i = first; i < high.length - 1; i++) {
      double sum = high[i] + high[i + 1];
      low[i] = (low[i] + low[i + 1]) + Fma.sumError(high[i], high[i + 1], sum);
      high[i] = sum;
      bound[i] += bound[i + 1];
    }
  }

  /** Returns the sign at a point from -1 to 1 if it is proved, and otherwise zero. */
  int signAt(double x) {
    double value = 0;
    double rest = 0;
    double error = 0;
    for (int i = high.length - 1; i >= 0; i--) {
      double product = value * x;
      double sum = product + high[i];
      double lost = Fma.productError(value, x, product) + Fma.sumError(product, high[i], sum);
      rest = rest * x + (lost + low[i]);
      value = sum;
      error = error * Math.abs(x) + bound[i];
    }
    return provedSign(value + rest, error);
  }
}
