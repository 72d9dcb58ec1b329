package org.exactsys.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The operations behind {@link BigComplex#FIELD}. */
enum ComplexField implements Field<BigComplex> {
  INSTANCE;

  @Override
  public BigComplex zero() {
    return BigComplex.ZERO;
  }

  @Override
  public BigComplex one() {
    return BigComplex.ONE;
  }

  @Override
  public BigComplex fromInteger(BigInteger value) {
    return fromRational(BigRational.of(value));
  }

  @Override
  public BigComplex fromRational(BigRational value) {
    return BigComplex.of(value);
  }

  @Override
  public BigComplex add(BigComplex a, BigComplex b) {
    return a.add(b);
  }

  @Override
  public BigComplex negate(BigComplex a) {
    return a.negate();
  }

  @Override
  public BigComplex multiply(BigComplex a, BigComplex b) {
    return a.multiply(b);
  }

  @Override
  public BigComplex reciprocal(BigComplex a) {
    return a.reciprocal();
  }

  @Override
  public BigComplex divide(BigComplex a, BigComplex b) {
    return a.divide(b);
  }

  @Override
  public BigComplex content(List<BigComplex> values) {
    List<BigRational> parts = new ArrayList<>();
    for (BigComplex value : values) {
      parts.add(value.real());
      parts.add(value.imaginary());
    }
    return BigComplex.of(BigRational.FIELD.content(parts));
  }

  @Override
  public Optional<BigComplex> symbol(String name) {
    return name.equals("I") ? Optional.of(BigComplex.I) : Optional.empty();
  }

  @Override
  public Optional<BigComplex> squareRoot(BigComplex a) {
    if (!a.isReal()) {
      return Optional.empty();
    }
    BigComplex unit = a.real().signum() < 0 ? BigComplex.I : BigComplex.ONE;
    return BigRational.FIELD.squareRoot(a.real().abs()).map(BigComplex::of).map(unit::multiply);
  }

  @Override
  public String toString() {
    return "Q(I)";
  }
}
