package org.exactsys.realization.numeric;

import org.exactsys.algebra.Matrix;

/**
 * A group of states that is balanced by itself: all those of a 1-D model, or one direction's.
 *
 * @param <E> the type of the entries
 * @param a the group's own state matrix
 * @param c the rows that observe it, which fix the signs
 * @param gramians its Gramians
 * @param cut how many states to keep
 * @param minimal whether it is known that no Hankel value is zero
 */
public record Part<E>(
    Matrix<E> a, Matrix<E> c, GramianSource<E> gramians, Cut cut, boolean minimal) {
  /** Up to this order, exact Gramians are quicker than refined ones. */
  public static final int EXACT_ORDER = 24;
}
