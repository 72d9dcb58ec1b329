package org.exactsys.algebra;

/** Matrices made of others. Sizes that do not fit throw {@link IllegalArgumentException}. */
public final class BlockMatrices {
  private BlockMatrices() {}

  /** Returns {@code [left, right]}. */
  public static <E> Matrix<E> beside(Matrix<E> left, Matrix<E> right) {
    left.requireFit(left.rowCount() == right.rowCount(), "put side by side", right);
    int split = left.columnCount();
    return Matrix.of(
        left.field(),
        left.rowCount(),
        split + right.columnCount(),
        (i, j) -> j < split ? left.get(i, j) : right.get(i, j - split));
  }

  /** Returns {@code [top; bottom]}. */
  public static <E> Matrix<E> above(Matrix<E> top, Matrix<E> bottom) {
    top.requireFit(top.columnCount() == bottom.columnCount(), "stack", bottom);
    int split = top.rowCount();
    return Matrix.of(
        top.field(),
        split + bottom.rowCount(),
        top.columnCount(),
        (i, j) -> i < split ? top.get(i, j) : bottom.get(i - split, j));
  }

  /** Returns {@code [first, 0; 0, second]}. */
  public static <E> Matrix<E> diagonal(Matrix<E> first, Matrix<E> second) {
    return above(
        beside(first, Matrix.zero(first.field(), first.rowCount(), second.columnCount())),
        beside(Matrix.zero(first.field(), second.rowCount(), first.columnCount()), second));
  }

  /** Returns the Kronecker product, whose blocks are the inner matrix times each outer entry. */
  public static <E> Matrix<E> kronecker(Matrix<E> outer, Matrix<E> inner) {
    outer.requireFit(true, "multiply", inner);
    int height = inner.rowCount();
    int width = inner.columnCount();
    return Matrix.of(
        outer.field(),
        outer.rowCount() * height,
        outer.columnCount() * width,
        (i, j) ->
            outer
                .field()
                .multiply(outer.get(i / height, j / width), inner.get(i % height, j % width)));
  }

  /** Returns the rows from one index up to, but not including, another. */
  public static <E> Matrix<E> rows(Matrix<E> matrix, int from, int to) {
    return Matrix.of(
        matrix.field(), to - from, matrix.columnCount(), (i, j) -> matrix.get(from + i, j));
  }

  /** Returns the columns from one index up to, but not including, another. */
  public static <E> Matrix<E> columns(Matrix<E> matrix, int from, int to) {
    return Matrix.of(
        matrix.field(), matrix.rowCount(), to - from, (i, j) -> matrix.get(i, from + j));
  }
}
