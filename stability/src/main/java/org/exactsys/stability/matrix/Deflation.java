package org.exactsys.stability.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.core.doubles.DoubleMatrix;
import org.exactsys.core.doubles.ExactDoubles;
import org.exactsys.core.doubles.Fma;
import org.exactsys.core.doubles.ProductKernel;
import org.exactsys.core.internal.Interrupts;

/**
 * Takes an integer eigenvalue out of a matrix, if it has an eigenvector of short fractions on
 * either side, as conservation laws and rigid motions do. The vector is guessed in doubles, and the
 * rest is exact.
 *
 * <p>Let Av = λv with v_p = 1, and let T be the identity with v as its column p. Column p of T⁻¹AT
 * is zero but for λ on the diagonal. So the other eigenvalues, with their multiplicities, are those
 * of what is left without row and column p, whose entries are A_ij - v_i A_pj. A vector on the left
 * does the same for the transpose.
 */
final class Deflation {
  private static final double NOISE = 0x1p-36;
  private static final double FRACTION_NOISE = 0x1p-32;
  private static final long MAX_DENOMINATOR = 1 << 12;

  private Deflation() {}

  /** Returns a matrix whose characteristic polynomial, times x - λ, is that of the given one. */
  static Optional<Matrix<BigRational>> without(Matrix<BigRational> a, int eigenvalue) {
    double[][] rows = DoubleEnclosure.rounded(a);
    if (IntStream.range(0, rows.length).allMatch(i -> a.row(i) instanceof ExactDoubles)) {
      Optional<double[][]> rest = byOnes(rows, eigenvalue);
      if (rest.isPresent()) {
        return rest.map(Matrix::from);
      }
    }
    for (int i = 0; i < rows.length; i++) {
      rows[i][i] -= eigenvalue;
    }
    DoubleMatrix shifted = new DoubleMatrix(rows);
    BigRational value = BigRational.of(eigenvalue);
    return relation(shifted.transpose())
        .flatMap(Deflation::fractions)
        .flatMap(v -> deflated(a, v, value))
        .or(
            () ->
                relation(shifted)
                    .flatMap(Deflation::fractions)
                    .flatMap(v -> deflated(a.transpose(), v, value)));
  }

  /**
   * The same for v of all ones, as networks have, without making a rational. It gives up unless
   * each sum and difference is exact.
   */
  static Optional<double[][]> byOnes(double[][] a, int eigenvalue) {
    int n = a.length;
    double[][] rest = new double[n - 1][n - 1];
    for (int i = 0; i < n; i++) {
      Interrupts.check();
      double sum = 0;
      for (int j = 0; j < n; j++) {
        sum = exactSum(sum, a[i][j]);
        if (i > 0 && j > 0) {
          rest[i - 1][j - 1] = exactSum(a[i][j], -a[0][j]);
        }
      }
      if (sum != eigenvalue || (i > 0 && Arrays.stream(rest[i - 1]).anyMatch(Double::isNaN))) {
        return Optional.empty();
      }
    }
    return Optional.of(rest);
  }

  /** Returns NaN if the sum is rounded. */
  private static double exactSum(double a, double b) {
    double sum = a + b;
    return Fma.sumError(a, b, sum) == 0 ? sum : Double.NaN;
  }

  /**
   * Guesses the combination that cancels the first row that depends on those before it. That row
   * has the weight one.
   */
  static Optional<double[]> relation(DoubleMatrix m) {
    int n = m.rowCount();
    double[][] rows = m.copyOfRows();
    double[][] combinations = new double[n][];
    int[] pivots = new int[n];
    for (int k = 0; k < n; k++) {
      Interrupts.check();
      double[] row = rows[k];
      double[] combination = new double[n];
      combination[k] = 1;
      double before = Math.abs(row[largest(row)]);
      for (int i = 0; i < k; i++) {
        double factor = -row[pivots[i]] / rows[i][pivots[i]];
        if (factor != 0) {
          DoubleMatrix.addMultiple(row, rows[i], factor);
          ProductKernel.addOne(combination, 0, i + 1, factor, combinations[i]);
        }
      }
      combinations[k] = combination;
      pivots[k] = largest(row);
      if (Math.abs(row[pivots[k]]) <= NOISE * before) {
        return Optional.of(combination);
      }
    }
    return Optional.empty();
  }

  private static int largest(double[] values) {
    int best = 0;
    for (int j = 1; j < values.length; j++) {
      best = Math.abs(values[j]) > Math.abs(values[best]) ? j : best;
    }
    return best;
  }

  /** Scales the largest entry to exactly one. */
  private static Optional<List<BigRational>> fractions(double[] guess) {
    double unit = guess[largest(guess)];
    List<BigRational> vector = new ArrayList<>();
    for (double entry : guess) {
      Optional<BigRational> fraction = fraction(entry / unit);
      if (fraction.isEmpty()) {
        return Optional.empty();
      }
      vector.add(fraction.get());
    }
    return Optional.of(vector);
  }

  /** Tries the denominators of the continued fraction. */
  private static Optional<BigRational> fraction(double value) {
    double rest = Math.abs(value);
    double previous = 0;
    double denominator = 1;
    while (denominator <= MAX_DENOMINATOR) {
      double numerator = Math.rint(value * denominator);
      if (Math.abs(value - numerator / denominator) <= FRACTION_NOISE) {
        return Optional.of(BigRational.of((long) numerator, (long) denominator));
      }
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * denominator + previous;
      previous = denominator;
      denominator = next;
    }
    return Optional.empty();
  }

  private static Optional<Matrix<BigRational>> deflated(
      Matrix<BigRational> a, List<BigRational> v, BigRational value) {
    int n = v.size();
    for (int i = 0; i < n; i++) {
      Interrupts.check();
      BigRational sum = BigRational.ZERO;
      for (int j = 0; j < n; j++) {
        sum = sum.add(times(a.get(i, j), v.get(j)));
      }
      if (!sum.equals(value.multiply(v.get(i)))) {
        return Optional.empty();
      }
    }
    int p = v.indexOf(BigRational.ONE);
    int[] kept = IntStream.range(0, n).filter(i -> i != p).toArray();
    return Optional.of(
        Matrix.of(
            BigRational.FIELD,
            n - 1,
            n - 1,
            (i, j) -> a.get(kept[i], kept[j]).subtract(times(a.get(p, kept[j]), v.get(kept[i])))));
  }

  /** Most such vectors are all ones, and a product would cost two gcds. */
  private static BigRational times(BigRational entry, BigRational weight) {
    return weight.equals(BigRational.ONE) ? entry : entry.multiply(weight);
  }
}
