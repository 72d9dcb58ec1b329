package org.exactsys.stability.count;

import java.util.OptionalInt;
import org.exactsys.core.doubles.Fma;
import org.exactsys.core.internal.Interrupts;

/**
 * The Schur-Cohn recursion in about 106 bits, with the running bound of {@link WindingTally}.
 *
 * <p>Let u = 2^-53, and S the sum of a row's sizes. The input is within 2^-100 S of the true row.
 * An entry x - k w drops the product of the low parts (u²|w|), and rounds twice in the product's
 * error (5u²|w|) and twice in the sum's (3u²|x| + 7u²|w|). Without {@link Fma}, the two cross
 * products are rounded too (2u²|w|). Over a row that is 18u² S, taken as 2^-101 S. Underflow adds
 * at most 2^-1072 an operation, which 2^-1000 a row covers. The bound's own roundings and k's low
 * part are covered by a factor 1 + 2^-48, and S's by the larger constant. Rows are kept below
 * 2^500, so nothing overflows, and a NaN fails the comparisons.
 */
final class DoubleDoubleSchurCohn {
  private static final double UNDERFLOW = 0x1p-1000;
  private static final double UPWARD = 1 + 0x1p-48;

  private final ScaledCoefficients row;
  private final double[] high;
  private final double[] low;

  /** The row is the entries from here to the top. */
  private int bottom;

  private final int top;

  private DoubleDoubleSchurCohn(ScaledCoefficients row) {
    this.row = row;
    this.high = row.high;
    this.low = row.low;
    this.top = high.length - 1;
  }

  /** Returns the roots inside the circle, if it proves that none is on it. Uses up the row. */
  static OptionalInt countInside(ScaledCoefficients row) {
    return new DoubleDoubleSchurCohn(row).count();
  }

  private OptionalInt count() {
    WindingTally tally = new WindingTally();
    double size = 0;
    for (double entry : high) {
      size += Math.abs(entry);
    }
    double error = 0x1p-99 * size + UNDERFLOW;
    for (; bottom < top; bottom++) {
      Interrupts.check();
      double excess = Math.abs(high[bottom]) - Math.abs(high[top]);
      if (excess > 0
          || (excess == 0
              && Math.signum(high[bottom]) * low[bottom] > Math.signum(high[top]) * low[top])) {
        reverse();
        tally.reverse(top - bottom);
      }
      double first = high[bottom] / high[top];
      double second =
          Fma.multiplyAdd(
                  -first, low[top], Fma.remainder(high[bottom], first, high[top]) + low[bottom])
              / high[top];
      double kHigh = first + second;
      double kLow = Fma.sumError(first, second, kHigh);
      boolean belowOne = Math.abs(kHigh) < 1 || (Math.abs(kHigh) == 1 && kHigh * kLow < 0);
      if (!(belowOne && error < size && size < 0x1p500)) {
        return OptionalInt.empty();
      }
      double rounding = 0x1p-101 * size + UNDERFLOW;
      size = reduce(kHigh, kLow);
      error = (error * (1 + Math.abs(kHigh)) + rounding + Math.abs(high[bottom])) * UPWARD;
      tally.reduce();
    }
    return Math.abs(high[top]) > error * UPWARD
        ? OptionalInt.of(tally.inside())
        : OptionalInt.empty();
  }

  /** Subtracts k times the reversed row, and returns the sum of the new sizes. */
  private double reduce(double kHigh, double kLow) {
    double size = 0;
    for (int i = bottom, j = top; i <= j; i++, j--) {
      double iHigh = high[i];
      double iLow = low[i];
      double jHigh = high[j];
      double jLow = low[j];
      subtractProduct(i, iHigh, iLow, kHigh, kLow, jHigh, jLow);
      subtractProduct(j, jHigh, jLow, kHigh, kLow, iHigh, iLow);
      size += Math.abs(high[i]) + Math.abs(high[j]);
    }
    return size;
  }

  private void subtractProduct(
      int at, double xHigh, double xLow, double kHigh, double kLow, double wHigh, double wLow) {
    double product = kHigh * wHigh;
    double productError =
        Fma.multiplyAdd(
            kLow, wHigh, Fma.multiplyAdd(kHigh, wLow, Fma.productError(kHigh, wHigh, product)));
    double sum = xHigh - product;
    row.setSum(at, sum, Fma.sumError(xHigh, -product, sum) + (xLow - productError));
  }

  private void reverse() {
    for (int i = bottom, j = top; i < j; i++, j--) {
      swap(high, i, j);
      swap(low, i, j);
    }
  }

  private static void swap(double[] values, int i, int j) {
    double held = values[i];
    values[i] = values[j];
    values[j] = held;
  }
}
