package org.exactsys.core.enclosure;

import java.math.BigInteger;
import org.exactsys.core.BigRational;

/**
 * A short number that is not negative, for bounds: a mantissa from 1 to 2 times a power of two, or
 * zero. Every operation rounds up, and refuses an exponent of 2^28 or more in size.
 */
public record Magnitude(double mantissa, int exponent) implements Comparable<Magnitude> {
  public static final Magnitude ZERO = new Magnitude(0, Integer.MIN_VALUE / 4);
  public static final Magnitude ONE = powerOfTwo(0);

  private static final int MANTISSA_BITS = 53;

  /** Within this range sums of exponents do not wrap, and zero is the least of all. */
  public Magnitude {
    if (mantissa != 0 && Math.abs((long) exponent) >= 1 << 28) {
      throw new IllegalArgumentException("a number's exponent is past the limit of 2^28 bits");
    }
  }

  public static Magnitude powerOfTwo(int exponent) {
    return new Magnitude(1, exponent);
  }

  /** Returns exactly the size of a finite double. */
  public static Magnitude of(double value) {
    return of(value, 0);
  }

  private static Magnitude of(double value, int exponent) {
    Precision.require(Double.isFinite(value));
    if (value == 0) {
      return ZERO;
    }
    int own = Math.getExponent(value);
    return own < Double.MIN_EXPONENT
        ? of(value * 0x1p60, exponent - 60)
        : new Magnitude(shifted(Math.abs(value), -own), Math.addExact(exponent, own));
  }

  /** Returns {@code Math.scalb(value, power)}, several times sooner. */
  public static double shifted(double value, int power) {
    return Math.abs((long) power) < Double.MAX_EXPONENT
        ? value
            * Double.longBitsToDouble((long) (Double.MAX_EXPONENT + power) << (MANTISSA_BITS - 1))
        : Math.scalb(value, power);
  }

  /** Returns at least the size of an integer times a power of two. */
  static Magnitude above(BigInteger integer, int exponent) {
    int dropped = integer.bitLength() - MANTISSA_BITS + 1;
    return dropped <= 0
        ? of((double) integer.longValue(), exponent)
        : of(Math.abs(integer.shiftRight(dropped).longValue()) + 1.0, exponent + dropped);
  }

  /** Returns at most that size. */
  static Magnitude below(BigInteger integer, int exponent) {
    int dropped = Math.max(integer.bitLength() - MANTISSA_BITS + 1, 0);
    return of((double) integer.abs().shiftRight(dropped).longValue(), exponent + dropped);
  }

  public boolean isZero() {
    return mantissa == 0;
  }

  public Magnitude plus(Magnitude other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return exponent < other.exponent
        ? other.plus(this)
        : of(Math.nextUp(mantissa + other.relativeTo(exponent)), exponent);
  }

  /** Returns at most the difference, and zero if it is negative. This alone rounds down. */
  public Magnitude lessAtLeast(Magnitude other) {
    if (other.isZero()) {
      return this;
    }
    return compareTo(other) <= 0
        ? ZERO
        : of(Math.nextDown(mantissa - other.relativeTo(exponent)), exponent);
  }

  public Magnitude times(Magnitude other) {
    return isZero() || other.isZero()
        ? ZERO
        : of(Math.nextUp(mantissa * other.mantissa), exponent + other.exponent);
  }

  public Magnitude times(double factor) {
    return times(of(factor));
  }

  /** Needs a divisor that is not zero, which as a lower bound means enough precision. */
  public Magnitude over(Magnitude divisor) {
    Precision.require(!divisor.isZero());
    return isZero()
        ? ZERO
        : of(Math.nextUp(mantissa / divisor.mantissa), exponent - divisor.exponent);
  }

  public Magnitude sqrt() {
    return isZero()
        ? ZERO
        : of(Math.nextUp(Math.sqrt(mantissa * (1 + (exponent & 1)))), exponent >> 1);
  }

  /** Returns exactly this times a power of two. */
  public Magnitude scaled(int power) {
    return isZero() ? ZERO : new Magnitude(mantissa, Math.addExact(exponent, power));
  }

  public Magnitude max(Magnitude other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Magnitude min(Magnitude other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public boolean isBelow(Magnitude other) {
    return compareTo(other) < 0;
  }

  @Override
  public int compareTo(Magnitude other) {
    return exponent != other.exponent
        ? Integer.compare(exponent, other.exponent)
        : Double.compare(mantissa, other.mantissa);
  }

  public BigRational toRational() {
    return isZero() ? BigRational.ZERO : BigRational.from(mantissa).scaleByPowerOfTwo(exponent);
  }

  /** Returns this over a power of two. What underflows is far below a rounding of any mantissa. */
  private double relativeTo(int power) {
    return shifted(mantissa, exponent - power);
  }
}
