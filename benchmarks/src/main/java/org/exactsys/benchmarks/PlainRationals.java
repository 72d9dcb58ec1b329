package org.exactsys.benchmarks;

import java.math.BigInteger;
import java.util.List;
import org.exactsys.core.BigRational;
import org.exactsys.core.OrderedField;

/** The rationals under another name, so that no specialised kernel recognises them. */
record PlainRationals() implements OrderedField<BigRational> {
  @Override
  public BigRational zero() {
    return BigRational.ZERO;
  }

  @Override
  public BigRational one() {
    return BigRational.ONE;
  }

  @Override
  public BigRational fromInteger(BigInteger value) {
    return BigRational.of(value);
  }

  @Override
  public int signum(BigRational a) {
    return a.signum();
  }

  @Override
  public BigRational negate(BigRational a) {
    return a.negate();
  }

  @Override
  public BigRational reciprocal(BigRational a) {
    return a.reciprocal();
  }

  @Override
  public BigRational add(BigRational a, BigRational b) {
    return a.add(b);
  }

  @Override
  public BigRational multiply(BigRational a, BigRational b) {
    return a.multiply(b);
  }

  @Override
  public BigRational divide(BigRational a, BigRational b) {
    return a.divide(b);
  }

  @Override
  public BigRational content(List<BigRational> values) {
    return BigRational.FIELD.content(values);
  }
}
