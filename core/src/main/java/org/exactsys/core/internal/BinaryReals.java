package org.exactsys.core.internal;

import java.math.BigInteger;
import org.exactsys.core.BigRational;

/**
 * Binary floating point on {@link BigInteger}. At a few dozen digits most of Apfloat's time goes to
 * managing its storage, which large models cannot afford.
 */
public record BinaryReals(int digits) implements Reals<BinaryReals.Value> {
  private static final Value ZERO = new Value(BigInteger.ZERO, 0);
  private static final Value ONE = new Value(BigInteger.ONE, 0);

  /** The number mantissa 2^exponent. */
  public record Value(BigInteger mantissa, int exponent) {
    private int top() {
      return exponent + mantissa.bitLength();
    }
  }

  @Override
  public Value zero() {
    return ZERO;
  }

  @Override
  public Value one() {
    return ONE;
  }

  @Override
  public Value fromInteger(BigInteger value) {
    return cut(value, 0);
  }

  @Override
  public Value add(Value a, Value b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    int unit = Math.max(a.top(), b.top()) - bits();
    return new Value(
        a.mantissa.shiftLeft(a.exponent - unit).add(b.mantissa.shiftLeft(b.exponent - unit)), unit);
  }

  @Override
  public Value negate(Value a) {
    return new Value(a.mantissa.negate(), a.exponent);
  }

  @Override
  public Value multiply(Value a, Value b) {
    return cut(a.mantissa.multiply(b.mantissa), Math.addExact(a.exponent, b.exponent));
  }

  @Override
  public Value reciprocal(Value a) {
    return divide(ONE, a);
  }

  @Override
  public Value divide(Value a, Value b) {
    int shift = bits() + b.mantissa.bitLength() - a.mantissa.bitLength();
    return cut(a.mantissa.shiftLeft(shift).divide(b.mantissa), a.exponent - b.exponent - shift);
  }

  @Override
  public boolean isZero(Value a) {
    return signum(a) == 0;
  }

  @Override
  public int signum(Value a) {
    return a.mantissa.signum();
  }

  @Override
  public Value sqrt(Value a) {
    int half = a.top() / 2 - bits();
    return signum(a) <= 0
        ? ZERO
        : cut(SquareRoots.floor(a.mantissa.shiftLeft(a.exponent - 2 * half)), half);
  }

  @Override
  public BigRational toRational(Value a) {
    return BigRational.of(a.mantissa).scaleByPowerOfTwo(a.exponent);
  }

  private int bits() {
    return 10 * digits / 3 + 4;
  }

  private Value cut(BigInteger mantissa, int exponent) {
    int excess = Math.max(mantissa.bitLength() - bits(), 0);
    return mantissa.signum() == 0
        ? ZERO
        : new Value(mantissa.shiftRight(excess), exponent + excess);
  }
}
