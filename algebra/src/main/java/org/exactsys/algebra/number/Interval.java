package org.exactsys.algebra.number;

import java.math.BigInteger;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigRational;
import org.exactsys.core.internal.Interrupts;
import org.exactsys.core.internal.SquareRoots;

/**
 * The numbers from low to high, in units of 2^-bits. Operations round outwards, and keep the unit.
 */
record Interval(BigInteger low, BigInteger high, int bits) {
  static Interval of(BigRational value, int bits) {
    if (value.isInteger()) {
      BigInteger exact = value.numerator().shiftLeft(bits);
      return new Interval(exact, exact, bits);
    }
    return quotient(value.numerator(), value.numerator(), value.denominator(), bits);
  }

  /**
   * Encloses the numbers from low to high over a positive divisor. Truncation is off by under one.
   */
  static Interval quotient(BigInteger low, BigInteger high, BigInteger divisor, int bits) {
    return new Interval(
        low.shiftLeft(bits).divide(divisor).subtract(BigInteger.ONE),
        high.shiftLeft(bits).divide(divisor).add(BigInteger.ONE),
        bits);
  }

  /** Returns the sign that all its numbers have, or zero if they have none in common. */
  int sign() {
    return low.signum() > 0 ? 1 : high.signum() < 0 ? -1 : 0;
  }

  BigRational lowEnd() {
    return BigRational.of(low).scaleByPowerOfTwo(-bits);
  }

  BigRational highEnd() {
    return BigRational.of(high).scaleByPowerOfTwo(-bits);
  }

  /** Returns this with a unit more on each side, so that its numbers lie strictly inside. */
  Interval widened() {
    return new Interval(low.subtract(BigInteger.ONE), high.add(BigInteger.ONE), bits);
  }

  Interval withBits(int other) {
    return other == bits
        ? this
        : new Interval(
            low.shiftLeft(other - bits), high.shiftLeft(other - bits).add(BigInteger.ONE), other);
  }

  Interval negate() {
    return new Interval(high.negate(), low.negate(), bits);
  }

  Interval add(Interval other) {
    return new Interval(low.add(other.low), high.add(other.high), bits);
  }

  Interval multiply(Interval other) {
    if (other.low.signum() < 0) {
      if (other.high.signum() <= 0) {
        return negate().multiply(other.negate());
      }
      BigInteger size = low.abs().max(high.abs()).multiply(other.high.max(other.low.negate()));
      return rescaled(size.negate(), size);
    }
    return rescaled(
        low.multiply(low.signum() < 0 ? other.high : other.low),
        high.multiply(high.signum() < 0 ? other.low : other.high));
  }

  private Interval rescaled(BigInteger least, BigInteger most) {
    return new Interval(least.shiftRight(bits), most.shiftRight(bits).add(BigInteger.ONE), bits);
  }

  /** Needs a divisor that has a sign. */
  Interval divide(Interval divisor) {
    if (divisor.sign() < 0) {
      return negate().divide(divisor.negate());
    }
    return new Interval(
            low.shiftLeft(bits).divide(low.signum() < 0 ? divisor.low : divisor.high),
            high.shiftLeft(bits).divide(high.signum() < 0 ? divisor.high : divisor.low),
            bits)
        .widened();
  }

  /** Encloses the roots of its numbers that are not negative. */
  Interval sqrt() {
    return new Interval(
        SquareRoots.floor(low.max(BigInteger.ZERO).shiftLeft(bits)),
        SquareRoots.floor(high.shiftLeft(bits)).add(BigInteger.ONE),
        bits);
  }

  /** Encloses the values of a polynomial on this interval. */
  <E> Interval under(Polynomial<E> p, Embedding<E> embedding) {
    Interval value = embedding.enclose(p.leadingCoefficient(), bits);
    for (int power = p.degree() - 1; power >= 0; power--) {
      Interrupts.check();
      value = value.multiply(this).add(embedding.enclose(p.coefficient(power), bits));
    }
    return value;
  }
}
