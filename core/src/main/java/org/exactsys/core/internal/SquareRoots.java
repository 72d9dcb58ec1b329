package org.exactsys.core.internal;

import java.math.BigInteger;

/** Integer square roots. {@link BigInteger#sqrt} takes every Newton step at full length. */
public final class SquareRoots {
  private SquareRoots() {}

  /** Returns the greatest integer whose square is not above the given nonnegative one. */
  public static BigInteger floor(BigInteger value) {
    if (value.bitLength() < 256) {
      return value.sqrt();
    }
    Interrupts.check();
    // The top half gives half of the digits, and one Newton step from above doubles them.
    int dropped = value.bitLength() / 4 - 1;
    BigInteger above = floor(value.shiftRight(2 * dropped)).add(BigInteger.ONE).shiftLeft(dropped);
    BigInteger root = above.add(value.divide(above)).shiftRight(1);
    while (root.pow(2).compareTo(value) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }
}
