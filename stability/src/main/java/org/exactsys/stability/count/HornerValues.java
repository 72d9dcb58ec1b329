package org.exactsys.stability.count;

import org.exactsys.core.internal.Interrupts;

/**
 * A real polynomial's values at many complex points, in doubles. Outside the unit circle it takes
 * the reversed polynomial at the reciprocal, so nothing overflows.
 *
 * <p>The points run in the inner loops, which lets the compiler use vector instructions.
 */
final class HornerValues {
  /** One where the point is outside the circle, and zero elsewhere. */
  final double[] outside;

  /** The point, or its reciprocal. */
  final double[] x;

  final double[] y;
  final double[] valueRe;
  final double[] valueIm;
  final double[] slopeRe;
  final double[] slopeIm;

  /** The sum of the terms' moduli. */
  final double[] size;

  private final double[] modulus;

  /** Evaluates at the first {@code count} points. The coefficients have the lowest power first. */
  HornerValues(double[] coefficients, double[] re, double[] im, int count) {
    outside = new double[count];
    x = new double[count];
    y = new double[count];
    valueRe = new double[count];
    valueIm = new double[count];
    slopeRe = new double[count];
    slopeIm = new double[count];
    size = new double[count];
    modulus = new double[count];
    for (int i = 0; i < count; i++) {
      double square = re[i] * re[i] + im[i] * im[i];
      outside[i] = square > 1 ? 1 : 0;
      x[i] = square > 1 ? re[i] / square : re[i];
      y[i] = square > 1 ? -im[i] / square : im[i];
      // The small term keeps this an upper bound when the squares underflow.
      modulus[i] = Math.sqrt(x[i] * x[i] + y[i] * y[i] + 0x1p-1000);
    }
    int degree = coefficients.length - 1;
    double[] term = new double[count];
    for (int k = 0; k <= degree; k++) {
      Interrupts.check();
      choose(term, outside, coefficients[degree - k], coefficients[k]);
      step(slopeRe, slopeIm, x, y, valueRe);
      add(slopeIm, valueIm);
      step(valueRe, valueIm, x, y, term);
      stepSize(size, modulus, term);
    }
  }

  /** Exact, since one of the two products is zero. */
  private static void choose(double[] term, double[] outside, double forward, double backward) {
    for (int i = 0; i < term.length; i++) {
      term[i] = outside[i] * backward + (1 - outside[i]) * forward;
    }
  }

  private static void step(double[] re, double[] im, double[] x, double[] y, double[] term) {
    for (int i = 0; i < re.length; i++) {
      double a = re[i];
      double b = im[i];
      double c = x[i];
      double d = y[i];
      re[i] = a * c - b * d + term[i];
      im[i] = a * d + b * c;
    }
  }

  private static void add(double[] sum, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += term[i];
    }
  }

  private static void stepSize(double[] size, double[] modulus, double[] term) {
    for (int i = 0; i < size.length; i++) {
      size[i] = size[i] * modulus[i] + Math.abs(term[i]);
    }
  }
}
