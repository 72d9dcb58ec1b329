package org.exactsys.core;

import java.util.Objects;

/**
 * An exact complex number with rational parts.
 *
 * @param real the real part
 * @param imaginary the imaginary part
 */
public record BigComplex(BigRational real, BigRational imaginary) {
  /** The number 0. */
  public static final BigComplex ZERO = of(BigRational.ZERO);

  /** The number 1. */
  public static final BigComplex ONE = of(BigRational.ONE);

  /** The imaginary unit. */
  public static final BigComplex I = of(BigRational.ZERO, BigRational.ONE);

  /** The field of complex rationals. In formulas over it, {@code I} is the imaginary unit. */
  public static final Field<BigComplex> FIELD = ComplexField.INSTANCE;

  /** Checks that both parts are given. */
  public BigComplex {
    Objects.requireNonNull(real, "real");
    Objects.requireNonNull(imaginary, "imaginary");
  }

  /** Returns a real number. */
  public static BigComplex of(BigRational real) {
    return new BigComplex(real, BigRational.ZERO);
  }

  /** Returns {@code real + imaginary * I}. */
  public static BigComplex of(BigRational real, BigRational imaginary) {
    return new BigComplex(real, imaginary);
  }

  /** Returns whether this is zero. */
  public boolean isZero() {
    return real.isZero() && imaginary.isZero();
  }

  /** Returns whether the imaginary part is zero. */
  public boolean isReal() {
    return imaginary.isZero();
  }

  /** Returns {@code this + other}. */
  public BigComplex add(BigComplex other) {
    return of(real.add(other.real), imaginary.add(other.imaginary));
  }

  /** Returns {@code this - other}. */
  public BigComplex subtract(BigComplex other) {
    return add(other.negate());
  }

  /** Returns {@code -this}. */
  public BigComplex negate() {
    return of(real.negate(), imaginary.negate());
  }

  /** Returns the complex conjugate. */
  public BigComplex conjugate() {
    return of(real, imaginary.negate());
  }

  /** Returns the square of the modulus, which is rational although the modulus may not be. */
  public BigRational absSquared() {
    return real.pow(2).add(imaginary.pow(2));
  }

  /** Returns {@code this * other}. */
  public BigComplex multiply(BigComplex other) {
    return of(
        real.multiply(other.real).subtract(imaginary.multiply(other.imaginary)),
        real.multiply(other.imaginary).add(imaginary.multiply(other.real)));
  }

  /**
   * Returns {@code this / other}.
   *
   * @throws ArithmeticException if {@code other} is zero
   */
  public BigComplex divide(BigComplex other) {
    if (other.isReal()) {
      return of(real.divide(other.real), imaginary.divide(other.real));
    }
    return multiply(other.conjugate()).divide(of(other.absSquared()));
  }

  /**
   * Returns {@code 1 / this}.
   *
   * @throws ArithmeticException if this is zero
   */
  public BigComplex reciprocal() {
    return ONE.divide(this);
  }

  /** Returns a formula such as {@code 3/5 - 4/5*I}. */
  @Override
  public String toString() {
    if (isReal()) {
      return real.toString();
    }
    BigRational size = imaginary.abs();
    String term = size.equals(BigRational.ONE) ? "I" : size + "*I";
    if (real.isZero()) {
      return imaginary.signum() < 0 ? "-" + term : term;
    }
    return real + (imaginary.signum() < 0 ? " - " : " + ") + term;
  }
}
