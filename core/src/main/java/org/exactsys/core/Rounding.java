package org.exactsys.core;

import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A number format that a machine stores coefficients in. Rounding to it is to the nearest value,
 * ties to even, in one step from the exact number, and the result is again exact.
 */
public final class Rounding {
  /** The most fraction bits that a fixed-point format may have. */
  public static final int MAX_FRACTION_BITS = 100_000;

  /** IEEE 754 binary64, subnormal numbers included. */
  public static final Rounding DOUBLE = new Rounding("double", 53, 1074, 1024);

  /** IEEE 754 binary32, subnormal numbers included. */
  public static final Rounding FLOAT = new Rounding("float", 24, 149, 128);

  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final String name;
  private final int significantBits;
  private final int fractionBits;
  private final int integerBits;

  private Rounding(String name, int significantBits, int fractionBits, int integerBits) {
    this.name = name;
    this.significantBits = significantBits;
    this.fractionBits = fractionBits;
    this.integerBits = integerBits;
  }

  /**
   * Returns the format qN: the multiples of 2^-N, with as many integer bits as a value needs.
   *
   * @throws IllegalArgumentException unless N is from 0 to {@link #MAX_FRACTION_BITS}
   */
  public static Rounding fixedPoint(int fractionBits) {
    if (fractionBits < 0 || fractionBits > MAX_FRACTION_BITS) {
      throw new IllegalArgumentException(
          "the fraction bits must be from 0 to the limit of " + MAX_FRACTION_BITS);
    }
    return new Rounding("q" + fractionBits, UNLIMITED, fractionBits, UNLIMITED);
  }

  /**
   * Reads {@code double}, {@code float} or {@code qN}, in either letter case.
   *
   * @throws IllegalArgumentException for any other text
   */
  public static Rounding parse(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    if (name.matches("q[0-9]+")) {
      return fixedPoint(name.length() > 9 ? UNLIMITED : Integer.parseInt(name.substring(1)));
    }
    return switch (name) {
      case "double" -> DOUBLE;
      case "float" -> FLOAT;
      default ->
          throw new IllegalArgumentException(
              "'" + text + "' is no number format: use double, float or qN, such as q15");
    };
  }

  /**
   * Returns the nearest number of this format.
   *
   * @throws ArithmeticException if the format would overflow to infinity
   */
  public BigRational round(BigRational value) {
    int kept = keptFractionBits(value);
    BigInteger units = nearestInteger(value, kept);
    if (units.signum() != 0 && units.abs().bitLength() - kept > integerBits) {
      throw new ArithmeticException("the number is too large for a " + name);
    }
    return BigRational.of(units).scaleByPowerOfTwo(-kept);
  }

  static double nearestDouble(BigRational value) {
    int kept = DOUBLE.keptFractionBits(value);
    // At most 2^53 units, so the conversion and the scaling are exact short of overflow.
    double size = Math.scalb(nearestInteger(value, kept).abs().doubleValue(), -kept);
    return value.signum() < 0 ? -size : size;
  }

  private int keptFractionBits(BigRational value) {
    if (significantBits == UNLIMITED) {
      return fractionBits;
    }
    BigInteger numerator = value.numerator().abs();
    BigInteger denominator = value.denominator();
    int exponent = numerator.bitLength() - denominator.bitLength();
    if (numerator.shiftRight(exponent).compareTo(denominator) < 0) {
      exponent--;
    }
    return Math.min(fractionBits, significantBits - 1 - exponent);
  }

  /** Returns the integer nearest to {@code value * 2^shift}. */
  private static BigInteger nearestInteger(BigRational value, int shift) {
    BigInteger numerator = value.numerator().abs().shiftLeft(Math.max(shift, 0));
    BigInteger denominator = value.denominator().shiftLeft(Math.max(-shift, 0));
    BigInteger[] division = numerator.divideAndRemainder(denominator);
    int pastHalf = division[1].shiftLeft(1).compareTo(denominator);
    boolean up = pastHalf > 0 || (pastHalf == 0 && division[0].testBit(0));
    BigInteger size = up ? division[0].add(BigInteger.ONE) : division[0];
    return value.signum() < 0 ? size.negate() : size;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Rounding other && name.equals(other.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns the name that {@link #parse} reads. */
  @Override
  public String toString() {
    return name;
  }
}
