package org.exactsys.realization;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;

/** A subspace as the rows of a reduced echelon form, whose numbers depend on nothing else. */
record Subspace<E>(Matrix<E> rows) {
  static <E> Subspace<E> spannedBy(Matrix<E> rows) {
    return new Subspace<>(rows.rowBasis());
  }

  int dimension() {
    return rows.rowCount();
  }

  /** Returns the basis as columns. */
  Matrix<E> basis() {
    return rows.transpose();
  }

  /** Returns the coordinates of columns that lie in the subspace: their entries at the pivots. */
  Matrix<E> coordinates(Matrix<E> columns) {
    int[] pivots = pivots();
    return Matrix.of(
        rows.field(), pivots.length, columns.columnCount(), (i, j) -> columns.get(pivots[i], j));
  }

  /** Returns a map on this subspace, which it must leave invariant. */
  Matrix<E> restrict(Matrix<E> map) {
    return coordinates(map).multiply(basis());
  }

  /** Returns the vectors whose product with each of these is zero. */
  Subspace<E> annihilator() {
    return spannedBy(rows.kernel().transpose());
  }

  Subspace<E> add(Subspace<E> other) {
    return spannedBy(BlockMatrices.above(rows, other.rows));
  }

  /** Returns columns that complete a basis of a smaller subspace to one of this. */
  Matrix<E> basisBeyond(Subspace<E> smaller) {
    int[] taken = smaller.pivots();
    int[] own = pivots();
    int[] kept =
        IntStream.range(0, own.length)
            .filter(i -> Arrays.binarySearch(taken, own[i]) < 0)
            .toArray();
    return Matrix.of(rows.field(), rows.columnCount(), kept.length, (i, j) -> rows.get(kept[j], i));
  }

  private int[] pivots() {
    return rows.rows().stream()
        .mapToInt(row -> (int) row.stream().takeWhile(rows.field()::isZero).count())
        .toArray();
  }
}
