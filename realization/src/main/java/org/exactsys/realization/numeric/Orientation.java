package org.exactsys.realization.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.internal.Reals;

/**
 * Fixes what balancing leaves free: the sign of each state, and a rotation among the states of one
 * value. Without that, two precisions would give different models, and could not be compared.
 */
final class Orientation {
  private Orientation() {}

  /**
   * Returns the rotation that puts these columns of [C; CA; …] T in echelon form with positive
   * pivots, by Gram and Schmidt, unless the precision does not show enough pivots.
   */
  static <R> Optional<Matrix<R>> of(Reals<R> reals, Matrix<R> a, Matrix<R> c, Matrix<R> columns) {
    int size = columns.columnCount();
    List<List<R>> axes = new ArrayList<>();
    R small = reals.powerOfTen(-reals.digits());
    Matrix<R> sizes = columns.map(reals, reals::abs);
    Matrix<R> rows = c;
    for (int power = 0; power < a.rowCount(); power++) {
      Matrix<R> seen = rows.multiply(columns);
      Matrix<R> terms = rows.map(reals, reals::abs).multiply(sizes);
      // An entry of T that should be zero is noise the size of its neighbours.
      R floor =
          reals.multiply(
              reals.multiply(small, reals.sqrt(small)),
              reals.multiply(squaredNorm(reals, rows), squaredNorm(reals, columns)));
      for (int i = 0; i < seen.rowCount(); i++) {
        List<R> rest = seen.row(i);
        for (List<R> axis : axes) {
          rest = Vectors.less(reals, rest, Vectors.dot(reals, rest, axis), axis);
        }
        R square = Vectors.dot(reals, rest, rest);
        if (reals.compare(
                square,
                reals.add(
                    floor, reals.multiply(small, Vectors.dot(reals, terms.row(i), terms.row(i)))))
            > 0) {
          axes.add(Vectors.scaled(reals, rest, reals.reciprocal(reals.sqrt(square))));
        }
        if (axes.size() == size) {
          return Optional.of(Matrix.of(reals, axes).transpose());
        }
      }
      rows = rows.multiply(a);
    }
    return Optional.empty();
  }

  private static <R> R squaredNorm(Reals<R> reals, Matrix<R> m) {
    return m.rows().stream()
        .map(row -> Vectors.dot(reals, row, row))
        .reduce(reals.zero(), reals::add);
  }
}
