package org.exactsys.realization.roesser;

import java.util.Collections;
import java.util.List;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.Field;

/**
 * A vector at each point (i, j) of a quadrant or a rectangle.
 *
 * @param <E> the type of the entries
 */
@FunctionalInterface
public interface Signal2D<E> {
  /** Returns the vector at a point. */
  List<E> at(int i, int j);

  /** Returns the grid with the same number of zeros everywhere. */
  static <E> Signal2D<E> zero(Field<E> field, int size) {
    List<E> zeros = Collections.nCopies(size, field.zero());
    return (i, j) -> zeros;
  }

  /** Returns the grid of single numbers that holds an image, and zero outside it. */
  static <E> Signal2D<E> of(Matrix<E> image) {
    return (i, j) ->
        List.of(
            i >= 0 && j >= 0 && i < image.rowCount() && j < image.columnCount()
                ? image.get(i, j)
                : image.field().zero());
  }
}
