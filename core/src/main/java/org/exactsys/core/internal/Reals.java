package org.exactsys.core.internal;

import org.exactsys.core.BigRational;
import org.exactsys.core.OrderedField;

/**
 * Real arithmetic that rounds to a working precision. It obeys the field's laws only nearly, so it
 * decides nothing.
 *
 * @param <R> the type of the numbers
 */
public interface Reals<R> extends OrderedField<R> {
  /** Returns the working precision in decimal digits. */
  int digits();

  /** Returns the square root of a number, or zero for a negative one. */
  R sqrt(R a);

  /** Returns the exact value. */
  BigRational toRational(R a);

  /** Returns ten to a power. */
  default R powerOfTen(int exponent) {
    return fromRational(BigRational.of(10).pow(exponent));
  }
}
