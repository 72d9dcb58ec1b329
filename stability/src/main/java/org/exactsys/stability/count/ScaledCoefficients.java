package org.exactsys.stability.count;

import java.math.BigInteger;
import java.util.List;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.core.doubles.Fma;

/**
 * Rational coefficients times one power of two, as sums of two doubles, lowest power first.
 * Mutable.
 *
 * <p>Each is at most 2 in size, and {@code high + low} is within 2^-100 of its size, plus 2^-1070
 * for underflow. With u = 2^-53: cutting a numerator or a denominator to 106 bits costs 2u² each,
 * and the division 12u², from up to three roundings of a remainder below 3u, the divisor's
 * neglected low part and the last rounding. Always |low| ≤ u |high|, short of underflow.
 */
final class ScaledCoefficients {
  private static final int BITS = 53;

  final double[] high;
  final double[] low;

  private ScaledCoefficients(int length) {
    high = new double[length];
    low = new double[length];
  }

  static ScaledCoefficients of(Polynomial<BigRational> p) {
    List<BigRational> values = p.ascendingCoefficients();
    int top = topExponent(p);
    ScaledCoefficients scaled = new ScaledCoefficients(values.size());
    for (int i = 0; i < values.size(); i++) {
      if (!values.get(i).isZero()) {
        scaled.set(i, values.get(i), top);
      }
    }
    return scaled;
  }

  /** Returns how far each high part alone may be from its coefficient. */
  double[] errorsOfHigh() {
    double[] errors = new double[high.length];
    for (int i = 0; i < high.length; i++) {
      errors[i] = 0x1p-52 * Math.abs(high[i]) + 0x1p-1000;
    }
    return errors;
  }

  /** Returns e such that a nonzero value is from 2^(e-1) to 2^(e+1) in size. */
  static int exponent(BigRational value) {
    return value.numerator().bitLength() - value.denominator().bitLength();
  }

  static int topExponent(Polynomial<BigRational> p) {
    int top = Integer.MIN_VALUE;
    for (BigRational value : p.ascendingCoefficients()) {
      top = value.isZero() ? top : Math.max(top, exponent(value));
    }
    return top;
  }

  private void set(int i, BigRational value, int top) {
    setMantissa(i, value.numerator());
    BigInteger denominator = value.denominator();
    int shift = exponent(value) - top;
    if (denominator.bitCount() == 1) {
      shift++;
    } else {
      double aboveHigh = high[i];
      double aboveLow = low[i];
      setMantissa(i, denominator);
      double quotient = aboveHigh / high[i];
      double rest =
          Fma.multiplyAdd(
              -quotient, low[i], Fma.remainder(aboveHigh, quotient, high[i]) + aboveLow);
      setSum(i, quotient, rest / high[i]);
    }
    high[i] = Math.scalb(high[i], shift);
    low[i] = Math.scalb(low[i], shift);
  }

  /** Sets the entry to the integer over two to its bit length. */
  private void setMantissa(int i, BigInteger value) {
    int length = value.bitLength();
    if (length - value.getLowestSetBit() < BITS + 1 && length < Double.MAX_EXPONENT) {
      high[i] = Math.scalb(value.doubleValue(), -length);
      low[i] = 0;
    } else {
      BigInteger cut = value.shiftRight(length - 2 * BITS);
      long bottom = cut.longValue() & ((1L << BITS) - 1);
      setSum(i, (double) cut.shiftRight(BITS).longValue() * 0x1p-53, (double) bottom * 0x1p-106);
    }
  }

  /** Sets the entry to exactly {@code a + b}. */
  void setSum(int i, double a, double b) {
    double sum = a + b;
    high[i] = sum;
    low[i] = Fma.sumError(a, b, sum);
  }
}
