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

  private static final int HEAD_BITS = 62;

  /** Below about half its bits, a head no longer tells the quotients. */
  private static final long LEAST_HEAD = 1L << 34;

  /**
   * Guesses short fractions from their residues (Wang). Most share their denominator with those
   * before them, and then cost one product.
   */
  static Optional<CommonDenominator> reconstruct(List<BigInteger> residues, BigInteger modulus) {
    int bits = modulus.bitLength() / 2 - SLACK_BITS;
    BigInteger denominator = BigInteger.ONE;
    List<BigInteger> numerators = new ArrayList<>();
    for (BigInteger residue : residues) {
      Row row = firstShortRow(residue.multiply(denominator).mod(modulus), modulus, bits);
      BigInteger growth = row.factor.abs();
      if (!growth.equals(BigInteger.ONE)) {
        denominator = denominator.multiply(growth);
        if (denominator.bitLength() > bits) {
          return Optional.empty();
        }
        numerators.replaceAll(growth::multiply);
      }
      numerators.add(row.factor.signum() < 0 ? row.remainder.negate() : row.remainder);
    }
    return Optional.of(new CommonDenominator(numerators, denominator));
  }

  /** A row of Euclid's algorithm: the remainder is congruent to the factor times the residue. */
  private record Row(BigInteger remainder, BigInteger factor) {
    Row times(BigInteger multiplier) {
      return new Row(remainder.multiply(multiplier), factor.multiply(multiplier));
    }

    Row times(long multiplier) {
      return times(BigInteger.valueOf(multiplier));
    }

    Row plus(Row other) {
      return new Row(remainder.add(other.remainder), factor.add(other.factor));
    }
  }

  private static Row firstShortRow(BigInteger residue, BigInteger modulus, int bits) {
    Row upper = new Row(modulus, BigInteger.ZERO);
    Row lower = new Row(residue, BigInteger.ONE);
    while (lower.remainder.bitLength() > bits) {
      Interrupts.check();
      Row next = upper.plus(lower.times(upper.remainder.divide(lower.remainder).negate()));
      List<Row> rows =
          next.remainder.bitLength() > bits + HEAD_BITS ? leap(lower, next) : List.of(lower, next);
      upper = rows.get(0);
      lower = rows.get(1);
    }
    return lower;
  }

  /** Takes many steps on the leading bits alone (Lehmer). They were right if the order is kept. */
  private static List<Row> leap(Row upper, Row lower) {
    int shift = upper.remainder.bitLength() - HEAD_BITS;
    long[] above = {upper.remainder.shiftRight(shift).longValue(), 1, 0};
    long[] below = {lower.remainder.shiftRight(shift).longValue(), 0, 1};
    while (below[0] > LEAST_HEAD) {
      long quotient = above[0] / below[0];
      long[] next = {
        above[0] - quotient * below[0],
        above[1] - quotient * below[1],
        above[2] - quotient * below[2]
      };
      above = below;
      below = next;
    }
    Row first = upper.times(above[1]).plus(lower.times(above[2]));
    Row second = upper.times(below[1]).plus(lower.times(below[2]));
    return second.remainder.signum() > 0 && first.remainder.compareTo(second.remainder) > 0
        ? List.of(first, second)
        : List.of(upper, lower);
  }
}
