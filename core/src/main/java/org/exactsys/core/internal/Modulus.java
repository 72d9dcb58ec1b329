package org.exactsys.core.internal;

import java.math.BigInteger;

/**
 * Arithmetic on the residues 0 to {@code value - 1}, without boxing.
 *
 * @param value the modulus; a prime wherever a reciprocal is taken
 */
public record Modulus(int value) {
  /** Returns the residue of an integer. */
  public int reduce(BigInteger integer) {
    return integer.bitLength() < Long.SIZE
        ? Math.floorMod(integer.longValue(), value)
        : integer.mod(BigInteger.valueOf(value)).intValue();
  }

  /** Returns {@code a + b}. */
  public int add(int a, int b) {
    return subtract(a, value - b);
  }

  /** Returns {@code a - b}. */
  public int subtract(int a, int b) {
    int difference = a - b;
    return difference + ((difference >> 31) & value);
  }

  /** Returns {@code a * b}. */
  public int multiply(int a, int b) {
    return (int) ((long) a * b % value);
  }

  /** Returns a power with a nonnegative exponent. */
  public int pow(int base, int exponent) {
    int result = 1;
    for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
      result = multiply(result, result);
      if ((exponent & bit) != 0) {
        result = multiply(result, base);
      }
    }
    return result;
  }

  /** Returns {@code 1 / a}, by the extended algorithm of Euclid. */
  public int reciprocal(int a) {
    if (a == 0) {
      throw new ArithmeticException("division by zero");
    }
    int remainder = value;
    int nextRemainder = a;
    long cofactor = 0;
    long nextCofactor = 1;
    while (nextRemainder != 0) {
      int quotient = remainder / nextRemainder;
      int reduced = remainder - quotient * nextRemainder;
      long combined = cofactor - quotient * nextCofactor;
      remainder = nextRemainder;
      cofactor = nextCofactor;
      nextRemainder = reduced;
      nextCofactor = combined;
    }
    return Math.floorMod(cofactor, value);
  }

  /**
   * Subtracts {@code factor * source[i]} from {@code target[offset + i]} for i below the length.
   */
  public void subtractMultiple(int[] target, int offset, int[] source, int length, int factor) {
    // Shoup: with this reciprocal the quotient is short by at most one, and the loop never divides.
    long scaled = ((long) factor << Integer.SIZE) / value;
    for (int i = 0; i < length; i++) {
      int quotient = (int) ((source[i] * scaled) >>> Integer.SIZE);
      int product = subtract(source[i] * factor - quotient * value, value);
      target[offset + i] = subtract(target[offset + i], product);
    }
  }

  /** Returns the sum of {@code a[i] * b[i]}, of either sign, from an index to the end of b. */
  public int dot(int[] a, int[] b, int from) {
    // The halves of the products are summed apart, so that neither sum overflows.
    long high = 0;
    long low = 0;
    for (int i = from; i < b.length; i++) {
      long product = (long) a[i] * b[i];
      high += product >> 31;
      low += product & Integer.MAX_VALUE;
    }
    return Math.floorMod(((high % value) << 31) + low, value);
  }
}
