package org.exactsys.stability.bivariate;

import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsys.algebra.BlockMatrices;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.stability.count.ComplexParts;

/** A polynomial in two delays as the real and imaginary parts of its coefficients. */
record Table<R>(Matrix<R> real, Matrix<R> imaginary) {
  static <E> Table<?> of(Matrix<E> coefficients) {
    Matrix<E> trimmed =
        withoutLastZeroRows(withoutLastZeroRows(coefficients).transpose()).transpose();
    Optional<ComplexParts<E, ?>> parts = ComplexParts.of(trimmed.field());
    return parts.isPresent()
        ? split(trimmed, parts.get())
        : new Table<>(trimmed, trimmed.scale(trimmed.field().zero()));
  }

  private static <E, R> Table<R> split(Matrix<E> complex, ComplexParts<E, R> parts) {
    return new Table<>(
        complex.map(parts.reals(), parts.real()), complex.map(parts.reals(), parts.imaginary()));
  }

  private static <E> Matrix<E> withoutLastZeroRows(Matrix<E> m) {
    int height = m.rowCount();
    while (m.row(height - 1).stream().allMatch(m.field()::isZero)) {
      height--;
    }
    return BlockMatrices.rows(m, 0, height);
  }

  Table<R> transposed() {
    return new Table<>(real.transpose(), imaginary.transpose());
  }

  /** Returns a real polynomial with these zeros, and their conjugates if this is not real. */
  Matrix<R> realMultiple() {
    return imaginary.isZero() ? real : squared(real).add(squared(imaginary));
  }

  /** Kronecker's substitution makes it a product in one variable. */
  private static <R> Matrix<R> squared(Matrix<R> m) {
    int width = 2 * m.columnCount() - 1;
    Polynomial<R> square =
        Polynomial.ofAscending(
                m.field(),
                IntStream.range(0, m.rowCount() * width)
                    .mapToObj(
                        k ->
                            k % width < m.columnCount()
                                ? m.get(k / width, k % width)
                                : m.field().zero())
                    .toList())
            .pow(2);
    return Matrix.of(
        m.field(), 2 * m.rowCount() - 1, width, (i, j) -> square.coefficient(i * width + j));
  }

  /**
   * Returns the coefficients as complex rationals, each part wrong by at most 10^(1-digits) of it.
   */
  Matrix<BigComplex> approximate(int digits) {
    Matrix<BigRational> first = approximate(real, digits);
    Matrix<BigRational> second = approximate(imaginary, digits);
    return Matrix.of(
        BigComplex.FIELD,
        real.rowCount(),
        real.columnCount(),
        (i, j) -> BigComplex.of(first.get(i, j), second.get(i, j)));
  }

  static <R> Matrix<BigRational> approximate(Matrix<R> m, int digits) {
    return m.over(BigRational.FIELD)
        .orElseGet(
            () ->
                m.map(
                    BigRational.FIELD,
                    c ->
                        BigRational.from(
                            RealAlgebraic.of(m.field(), c).toBigDecimal(new MathContext(digits)))));
  }

  /** Returns the real parts of 1, w, w², … above their imaginary parts. */
  static <R> Matrix<R> powers(Field<R> field, BigComplex w, int count) {
    List<BigComplex> powers = Stream.iterate(BigComplex.ONE, w::multiply).limit(count).toList();
    return Matrix.of(
        field,
        2,
        count,
        (i, k) -> field.fromRational(i == 0 ? powers.get(k).real() : powers.get(k).imaginary()));
  }

  /** Returns whether (w, 0) is a zero. */
  boolean vanishesAtZeroAnd(BigComplex w) {
    Field<R> field = real.field();
    Matrix<R> parts =
        powers(field, w, real.rowCount())
            .multiply(
                BlockMatrices.beside(
                    BlockMatrices.columns(real, 0, 1), BlockMatrices.columns(imaginary, 0, 1)));
    return parts.get(0, 0).equals(parts.get(1, 1))
        && field.isZero(field.add(parts.get(0, 1), parts.get(1, 0)));
  }

  boolean isRational() {
    return real.field().equals(BigRational.FIELD);
  }
}
