package org.exactsys.realization.numeric;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.internal.Reals;
import org.exactsys.realization.balancing.Gramians;

/**
 * The Hankel singular values that a working precision resolves. With K = L L', their squares are
 * the eigenvalues of L' W L. Pivoting makes L only as wide as K's numerical rank.
 */
final class HankelSpectrum<R> {
  private static final int NOISY_DIGITS = 6;

  private final Reals<R> reals;
  private final Matrix<R> factor;
  private final Matrix<R> weighted;
  private final SymmetricEigen<R> eigen;
  private final R noise;
  private final List<R> squares;

  HankelSpectrum(Reals<R> reals, Gramians<R> gramians) {
    this.reals = reals;
    Matrix<R> k = gramians.controllability();
    Matrix<R> w = gramians.observability();
    int n = k.rowCount();
    // These products do not change when the states are scaled.
    R size =
        IntStream.range(0, n)
            .mapToObj(i -> reals.multiply(k.get(i, i), w.get(i, i)))
            .reduce(reals.zero(), reals::add);
    this.noise = reals.multiply(size, reals.powerOfTen(NOISY_DIGITS - reals.digits()));
    this.factor = cholesky(k, w, reals.multiply(size, reals.powerOfTen(2 - reals.digits())));
    Matrix<R> columns = factor.transpose();
    int rank = columns.rowCount();
    this.weighted =
        Matrix.of(reals, n, rank, (i, j) -> Vectors.dot(reals, columns.row(j), w.row(i)));
    Matrix<R> images = weighted.transpose();
    this.eigen =
        new SymmetricEigen<>(
            reals,
            Matrix.of(
                reals,
                rank,
                rank,
                (i, j) ->
                    j > i ? reals.zero() : Vectors.dot(reals, columns.row(i), images.row(j))));
    this.squares =
        eigen.values().stream().takeWhile(square -> reals.compare(square, noise) > 0).toList();
  }

  /** Returns the values in decreasing order. */
  List<R> values() {
    return squares.stream().map(reals::sqrt).toList();
  }

  /** Returns a size that no value missing from the list is above. */
  R floor() {
    return reals.sqrt(noise);
  }

  /** Returns whether a value cannot be told from the one before it. */
  boolean repeats(int place) {
    return place > 0
        && place < squares.size()
        && reals.compare(reals.subtract(squares.get(place - 1), squares.get(place)), noise) <= 0;
  }

  /** Returns the orthonormal eigenvectors of the first values, as columns. */
  Matrix<R> vectors(int count) {
    List<List<R>> vectors = IntStream.range(0, count).mapToObj(eigen::vector).toList();
    return Matrix.of(reals, factor.columnCount(), count, (i, j) -> vectors.get(j).get(i));
  }

  /** Returns L. */
  Matrix<R> factor() {
    return factor;
  }

  /** Returns W L. */
  Matrix<R> weightedFactor() {
    return weighted;
  }

  private Matrix<R> cholesky(Matrix<R> k, Matrix<R> w, R negligible) {
    int n = k.rowCount();
    List<List<R>> rows = Stream.<List<R>>generate(ArrayList::new).limit(n).toList();
    List<R> left = new ArrayList<>(IntStream.range(0, n).mapToObj(i -> k.get(i, i)).toList());
    BitSet open = new BitSet();
    open.set(0, n);
    IntFunction<R> merit = i -> reals.multiply(left.get(i), reals.abs(w.get(i, i)));
    while (!open.isEmpty()) {
      int best =
          open.stream()
              .boxed()
              .max(Comparator.comparing(merit::apply, reals::compare))
              .orElseThrow();
      if (reals.compare(merit.apply(best), negligible) <= 0) {
        break;
      }
      R inverse = reals.reciprocal(reals.sqrt(left.get(best)));
      List<R> pivotRow = List.copyOf(rows.get(best));
      for (int i = 0; i < n; i++) {
        R entry =
            open.get(i)
                ? reals.multiply(
                    inverse,
                    reals.subtract(k.get(i, best), Vectors.dot(reals, pivotRow, rows.get(i))))
                : reals.zero();
        rows.get(i).add(entry);
        left.set(i, reals.subtract(left.get(i), reals.multiply(entry, entry)));
      }
      open.clear(best);
    }
    return Matrix.of(reals, rows);
  }
}
