package org.exactsys.core.doubles;

/**
 * Products and sums that are fused where the processor can do that. Elsewhere {@link Math#fma}
 * works in {@code BigDecimal}, thousands of times slower, so no other class calls it.
 */
public final class Fma {
  /**
   * A processor hands on the payload of a NaN, and the library's fallback does not. Every bound
   * holds on both paths, so a wrong guess here costs only time.
   */
  static final boolean IN_HARDWARE =
      Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(0x7ff8000000000001L), 1, 1))
          != Double.doubleToRawLongBits(Double.NaN);

  /** Veltkamp's factor, which cuts a double into two of 26 bits. */
  private static final double SPLITTER = 0x1p27 + 1;

  private Fma() {}

  /** Returns a b + c. The sum is rounded, and the product may be rounded before it. */
  public static double multiplyAdd(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
  }

  /**
   * Returns a b - product, for the rounded product of the two. If both are below 2^996 and the
   * product is below 2^1023, this is exact but for 2^-1072 of underflow.
   */
  public static double productError(double a, double b, double product) {
    return IN_HARDWARE ? Math.fma(a, b, -product) : dekkerError(a, b, product);
  }

  /**
   * Returns a - q b, for the rounded quotient q of a and b, as exactly as {@link #productError}.
   */
  public static double remainder(double a, double q, double b) {
    return IN_HARDWARE ? Math.fma(-q, b, a) : dekkerRemainder(a, q, b);
  }

  /**
   * Returns exactly a + b - sum, for the rounded sum of the two (Knuth), or NaN if it overflows.
   */
  public static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  static double dekkerRemainder(double a, double q, double b) {
    double product = q * b;
    // The product is within a factor of two of a, so their difference is exact.
    return (a - product) - dekkerError(q, b, product);
  }

  static double dekkerError(double a, double b, double product) {
    double aHigh = upperHalf(a);
    double aLow = a - aHigh;
    double bHigh = upperHalf(b);
    double bLow = b - bHigh;
    return ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
  }

  private static double upperHalf(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }
}
