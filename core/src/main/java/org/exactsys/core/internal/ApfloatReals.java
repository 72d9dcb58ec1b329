package org.exactsys.core.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.exactsys.core.BigRational;

/**
 * Apfloat at a fixed precision. Apfloat lowers a result's precision after cancellation, which would
 * spread to everything computed from it, so each result is given the full precision again.
 */
record ApfloatReals(int digits) implements Reals<Apfloat> {
  @Override
  public Apfloat zero() {
    return Apfloat.ZERO;
  }

  @Override
  public Apfloat one() {
    return Apfloat.ONE;
  }

  @Override
  public Apfloat fromInteger(BigInteger value) {
    return fromRational(BigRational.of(value));
  }

  @Override
  public Apfloat fromRational(BigRational value) {
    return value.isZero()
        ? zero()
        : new Apfloat(value.toBigDecimal(new MathContext(digits)), digits);
  }

  @Override
  public Apfloat add(Apfloat a, Apfloat b) {
    return full(a.add(b));
  }

  @Override
  public Apfloat subtract(Apfloat a, Apfloat b) {
    return full(a.subtract(b));
  }

  @Override
  public Apfloat negate(Apfloat a) {
    return a.negate();
  }

  @Override
  public Apfloat multiply(Apfloat a, Apfloat b) {
    return a.multiply(b);
  }

  @Override
  public Apfloat reciprocal(Apfloat a) {
    return divide(one(), a);
  }

  @Override
  public Apfloat divide(Apfloat a, Apfloat b) {
    return full(a).divide(b);
  }

  @Override
  public boolean isZero(Apfloat a) {
    return a.signum() == 0;
  }

  @Override
  public int signum(Apfloat a) {
    return a.signum();
  }

  @Override
  public Apfloat sqrt(Apfloat a) {
    return a.signum() <= 0 ? zero() : full(ApfloatMath.sqrt(full(a)));
  }

  @Override
  public BigRational toRational(Apfloat a) {
    return BigRational.from(new BigDecimal(a.toString()));
  }

  private Apfloat full(Apfloat a) {
    return a.precision() == digits ? a : a.precision(digits);
  }
}
