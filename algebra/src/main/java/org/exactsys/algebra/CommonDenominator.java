package org.exactsys.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsys.core.internal.Interrupts;

/** Rational numbers over one denominator. */
record CommonDenominator(List<BigInteger> numerators, BigInteger denominator) {
  /** A wrong fraction is this many bits less likely to be as short as a right one must be. */
  private static final int SLACK_BITS = 4;

  /**
   * Guesses short fractions from their residues (Wang). Most share their denominator with those
   * before them, and then cost one product.
   */
  static Optional<CommonDenominator> reconstruct(List<BigInteger> residues, BigInteger modulus) {
    int bits = modulus.bitLength() / 2 - SLACK_BITS;
    BigInteger denominator = BigInteger.ONE;
    List<BigInteger> numerators = new ArrayList<>();
    for (BigInteger residue : residues) {
      BigInteger previous = modulus;
      BigInteger numerator = residue.multiply(denominator).mod(modulus);
      BigInteger previousFactor = BigInteger.ZERO;
      BigInteger factor = BigInteger.ONE;
      while (numerator.bitLength() > bits) {
        Interrupts.check();
        BigInteger[] division = previous.divideAndRemainder(numerator);
        BigInteger next = previousFactor.subtract(division[0].multiply(factor));
        previous = numerator;
        numerator = division[1];
        previousFactor = factor;
        factor = next;
      }
      BigInteger growth = factor.abs();
      if (!growth.equals(BigInteger.ONE)) {
        denominator = denominator.multiply(growth);
        if (denominator.bitLength() > bits) {
          return Optional.empty();
        }
        numerators.replaceAll(growth::multiply);
      }
      numerators.add(factor.signum() < 0 ? numerator.negate() : numerator);
    }
    return Optional.of(new CommonDenominator(numerators, denominator));
  }
}
