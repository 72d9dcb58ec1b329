package org.exactsys.algebra.number;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.exactsys.core.internal.Interrupts;

/**
 * Substitutes x + 1 in a polynomial over the integers, which is most of the work of isolating
 * roots.
 *
 * <p>The coefficients are cut into 32-bit digits held in longs. A round of Pascal's triangle at
 * most doubles a digit, so the carries can wait for thirty rounds, and nothing is allocated
 * meanwhile.
 */
final class TaylorShift {
  private static final int ROUNDS_WITHOUT_CARRY = 30;

  private TaylorShift() {}

  /** Takes and returns coefficients with the lowest power first. */
  static BigInteger[] of(BigInteger[] p) {
    int bits = p.length + 1;
    for (BigInteger coefficient : p) {
      bits = Math.max(bits, coefficient.bitLength() + p.length + 1);
    }
    long[][] digits = new long[bits / Integer.SIZE + 1][p.length];
    for (int i = 0; i < p.length; i++) {
      // Two's complement, in which only the first byte has a sign.
      byte[] bytes = p[i].toByteArray();
      for (int k = 0; k < bytes.length; k++) {
        int place = bytes.length - 1 - k;
        digits[place / Integer.BYTES][i] +=
            (long) (k == 0 ? bytes[k] : bytes[k] & 0xFF) << (Byte.SIZE * (place % Integer.BYTES));
      }
    }
    for (int from = p.length - 2; from >= 0; from -= ROUNDS_WITHOUT_CARRY) {
      for (long[] row : digits) {
        Interrupts.check();
        for (int first = from; first > Math.max(from - ROUNDS_WITHOUT_CARRY, -1); first--) {
          for (int i = first; i < row.length - 1; i++) {
            row[i] += row[i + 1];
          }
        }
      }
      carry(digits);
    }
    carry(digits);
    BigInteger[] shifted = new BigInteger[p.length];
    ByteBuffer bytes = ByteBuffer.allocate(digits.length * Integer.BYTES);
    for (int i = 0; i < p.length; i++) {
      for (int d = digits.length - 1; d >= 0; d--) {
        bytes.putInt((int) digits[d][i]);
      }
      shifted[i] = new BigInteger(bytes.clear().array());
    }
    return shifted;
  }

  /** Leaves every digit but the top one between 0 and 2^32. */
  private static void carry(long[][] digits) {
    for (int d = 0; d < digits.length - 1; d++) {
      for (int i = 0; i < digits[d].length; i++) {
        digits[d + 1][i] += digits[d][i] >> Integer.SIZE;
        digits[d][i] &= 0xFFFFFFFFL;
      }
    }
  }
}
