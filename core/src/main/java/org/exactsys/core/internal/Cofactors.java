package org.exactsys.core.internal;

/**
 * Several of Euclid's steps at once: they take x and y to a x + b y and c x + d y (Lehmer). Each
 * cofactor fits in an int, and b is zero if no step was taken.
 */
public record Cofactors(long a, long b, long c, long d) {
  /** How many leading bits of x are used. */
  public static final int HEAD_BITS = 62;

  private static final long MAX_COFACTOR = Integer.MAX_VALUE;

  /** Returns the steps that the head of x &ge; y, and the same bits of y, decide. */
  public static Cofactors of(long headOfX, long headOfY) {
    long u = headOfX;
    long v = headOfY;
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (v + c > 0 && v + d > 0) {
      long quotient = (u + a) / (v + c);
      if (quotient > MAX_COFACTOR || quotient != (u + b) / (v + d)) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      if (Math.abs(nextC) > MAX_COFACTOR || Math.abs(nextD) > MAX_COFACTOR) {
        break;
      }
      long nextV = u - quotient * v;
      a = c;
      b = d;
      u = v;
      c = nextC;
      d = nextD;
      v = nextV;
    }
    return new Cofactors(a, b, c, d);
  }
}
