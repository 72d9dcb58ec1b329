package org.exactsys.realization.design;

import org.exactsys.algebra.Matrix;
import org.exactsys.core.Field;
import org.exactsys.realization.roesser.Roesser;

/** A plant as it was given or with its directions exchanged, and the way back. */
record Side<E>(Roesser<E> plant, boolean exchanged) {
  /** The other side may still take these degrees. */
  static final class WrongDegrees extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    WrongDegrees(Target<?> given, String expected) {
      super(
          "a polynomial of degrees "
              + degrees(given.horizontal().degree(), given.vertical().degree())
              + " was given where the degrees must be "
              + expected);
    }
  }

  static String degrees(int horizontal, int vertical) {
    return horizontal + " in z1 and " + vertical + " in z2";
  }

  /** Returns the user's number for this plant's horizontal direction. */
  int first() {
    return exchanged ? 2 : 1;
  }

  int second() {
    return 3 - first();
  }

  Decoupling<E> decoupled() {
    return Decoupling.of(plant, first(), second());
  }

  Target<E> of(Target<E> given) {
    return exchanged ? given.swapped() : given;
  }

  void requireDegrees(Target<E> given, int horizontal, int vertical, boolean exactly) {
    int spareHorizontal = of(given).horizontal().degree() - horizontal;
    int spareVertical = of(given).vertical().degree() - vertical;
    if (Math.min(spareHorizontal, spareVertical) < 0
        || (exactly && spareHorizontal + spareVertical > 0)) {
      throw new WrongDegrees(
          given,
          (exactly ? "" : "at least ")
              + (exchanged
                  ? degrees(/* horizontal= */ vertical, /* vertical= */ horizontal)
                  : degrees(horizontal, vertical)));
    }
  }

  /**
   * Returns the matrix that takes states of these two sizes, in this plant's order, to the user's.
   */
  Matrix<E> permutation(int horizontal, int vertical) {
    return exchanged
        ? exchange(plant.field(), horizontal, vertical)
        : Matrix.identity(plant.field(), horizontal + vertical);
  }

  Matrix<E> plantPermutation() {
    return permutation(plant.horizontalOrder(), plant.verticalOrder());
  }

  /** Returns the matrix that takes [a; b] to [b; a]. */
  static <E> Matrix<E> exchange(Field<E> field, int sizeOfA, int sizeOfB) {
    int size = sizeOfA + sizeOfB;
    return Matrix.of(
        field, size, size, (i, j) -> field.fromInteger(j == (i + sizeOfA) % size ? 1 : 0));
  }
}
