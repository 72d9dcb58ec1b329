package org.exactsys.core;

/**
 * A field in which sums and products of positive elements are positive, and signs are exact.
 *
 * @param <E> the type of the elements
 */
public interface OrderedField<E> extends Field<E> {
  /** Returns -1, 0 or 1 as {@code a} is negative, zero or positive. */
  int signum(E a);

  /** Returns -1, 0 or 1 as {@code a} is less than, equal to or greater than {@code b}. */
  default int compare(E a, E b) {
    return signum(subtract(a, b));
  }

  /** Returns the absolute value. */
  default E abs(E a) {
    return signum(a) < 0 ? negate(a) : a;
  }
}
