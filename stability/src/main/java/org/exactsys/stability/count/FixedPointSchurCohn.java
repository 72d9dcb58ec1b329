package org.exactsys.stability.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.core.internal.Interrupts;

/**
 * The Schur-Cohn recursion on integers of a chosen length, with the running bound of {@link
 * WindingTally} in units of the last place.
 *
 * <p>Each entry is cut once on input, once a step, and once when low bits are shed, each time by
 * less than a unit. The ratio k is cut towards zero, so |k| &lt; 1. Integers neither overflow nor
 * underflow; the bound stays below 2^64, and a factor 1 + 2^-48 covers its own roundings.
 */
public final class FixedPointSchurCohn {
  private static final double UPWARD = 1 + 0x1p-48;

  /** Bits this far below the bound are noise, and carrying them only costs time. */
  private static final int SHED_BITS = 32;

  private static final int GUARD_BITS = 16;

  private FixedPointSchurCohn() {}

  /** Returns the roots inside the circle, if it proves that none is on it. */
  static OptionalInt countInside(Polynomial<BigRational> p, int precision) {
    return count(cut(p, precision - ScaledCoefficients.topExponent(p)), 1);
  }

  /**
   * Returns whether it proves p stable at full degree with each coefficient moved by up to 2^-bits.
   */
  public static boolean staysStable(Polynomial<BigRational> p, int bits) {
    return count(cut(p, bits + GUARD_BITS), 1 + Math.scalb(1.0, GUARD_BITS))
        .equals(OptionalInt.of(p.degree()));
  }

  private static OptionalInt count(List<BigInteger> row, double errorPerEntry) {
    WindingTally tally = new WindingTally();
    double error = row.size() * errorPerEntry;
    while (row.size() > 1) {
      int degree = row.size() - 1;
      int comparison = row.get(0).abs().compareTo(row.get(degree).abs());
      if (comparison == 0) {
        return OptionalInt.empty();
      }
      if (comparison < 0) {
        Collections.reverse(row);
        tally.reverse(degree);
      }
      // At least 64 bits, so that the bound can read k off its top ones.
      int bits = Math.max(row.get(0).bitLength() + 1, Long.SIZE);
      BigInteger k = row.get(degree).shiftLeft(bits).divide(row.get(0));
      for (int i = 0, j = degree; i <= j; i++, j--) {
        Interrupts.check();
        BigInteger first = row.get(i);
        BigInteger second = row.get(j);
        row.set(i, first.subtract(k.multiply(second).shiftRight(bits)));
        row.set(j, second.subtract(k.multiply(first).shiftRight(bits)));
      }
      double ratio = (double) (k.abs().shiftRight(bits - 30).longValue() + 1) * 0x1p-30;
      error =
          (error * (1 + ratio) + degree + 1 + Math.abs(row.remove(degree).doubleValue())) * UPWARD;
      if (error > 0x1p56) {
        row.replaceAll(entry -> entry.shiftRight(SHED_BITS));
        error = (Math.scalb(error, -SHED_BITS) + degree) * UPWARD;
      }
      tally.reduce();
    }
    boolean proved = row.get(0).abs().compareTo(BigInteger.valueOf((long) error + 1)) > 0;
    return proved ? OptionalInt.of(tally.inside()) : OptionalInt.empty();
  }

  private static List<BigInteger> cut(Polynomial<BigRational> p, int shift) {
    List<BigInteger> row = new ArrayList<>(p.degree() + 1);
    for (int power = p.degree(); power >= 0; power--) {
      BigRational scaled = p.coefficient(power).scaleByPowerOfTwo(shift);
      row.add(scaled.isInteger() ? scaled.numerator() : scaled.floor());
    }
    return row;
  }
}
