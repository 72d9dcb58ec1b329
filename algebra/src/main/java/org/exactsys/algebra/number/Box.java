package org.exactsys.algebra.number;

import java.math.BigInteger;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.internal.Interrupts;

/** A rectangle of complex numbers. */
record Box(Interval real, Interval imaginary) {
  /** Encloses an element of the rationals, the complex rationals or a number field. */
  static <E> Box of(Field<E> field, E value, int bits) {
    return value instanceof BigComplex complex
        ? new Box(Interval.of(complex.real(), bits), Interval.of(complex.imaginary(), bits))
        : new Box(Embedding.of(field).enclose(value, bits), Interval.of(BigRational.ZERO, bits));
  }

  /** Encloses the values of a polynomial on this rectangle. */
  <E> Box under(Polynomial<E> p) {
    Box value = of(p.field(), p.leadingCoefficient(), real.bits());
    for (int power = p.degree() - 1; power >= 0; power--) {
      Interrupts.check();
      Box term = of(p.field(), p.coefficient(power), real.bits());
      value =
          new Box(
              value
                  .real
                  .multiply(real)
                  .add(value.imaginary.multiply(imaginary).negate())
                  .add(term.real),
              value
                  .real
                  .multiply(imaginary)
                  .add(value.imaginary.multiply(real))
                  .add(term.imaginary));
    }
    return value;
  }

  /** Returns an upper bound of the modulus, in the intervals' unit. */
  BigInteger most() {
    return real.high().max(real.low().negate()).add(imaginary.high().max(imaginary.low().negate()));
  }

  /** Returns a lower bound of the modulus, which is not positive if zero is inside. */
  BigInteger least() {
    return real.low().max(real.high().negate()).max(imaginary.low()).max(imaginary.high().negate());
  }

  Box grown(BigInteger radius) {
    Interval spread = new Interval(radius.negate(), radius, real.bits());
    return new Box(real.add(spread), imaginary.add(spread));
  }

  boolean meets(Box other) {
    return real.add(other.real.negate()).sign() == 0
        && imaginary.add(other.imaginary.negate()).sign() == 0;
  }

  /** Returns whether any two of its points differ by at most 10^-digits of either's modulus. */
  boolean isAccurateTo(int digits) {
    BigInteger across =
        real.high().subtract(real.low()).add(imaginary.high().subtract(imaginary.low()));
    return across.signum() == 0
        || across.multiply(BigInteger.TEN.pow(digits)).compareTo(least()) <= 0;
  }

  /** Returns a point inside, with a part zero where that is possible. */
  BigComplex point() {
    return BigComplex.of(
        real.sign() == 0 ? BigRational.ZERO : real.lowEnd(),
        imaginary.sign() == 0 ? BigRational.ZERO : imaginary.lowEnd());
  }
}
