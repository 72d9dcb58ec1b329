package org.exactsys.stability.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsys.core.internal.Interrupts;

/** A square matrix of doubles with plain, rounded arithmetic. Its rows are never changed. */
public final class DoubleMatrix {
  /** Rows of the right factor that are taken together, so that they stay in the cache. */
  private static final int PANEL = 64;

  final double[][] rows;

  public DoubleMatrix(double[][] rows) {
    this.rows = rows;
  }

  public static DoubleMatrix identity(int order) {
    double[][] rows = new double[order][order];
    for (int i = 0; i < order; i++) {
      rows[i][i] = 1;
    }
    return new DoubleMatrix(rows);
  }

  public int order() {
    return rows.length;
  }

  public double[][] copyOfRows() {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns {@code own * this + factor * other}. */
  public DoubleMatrix combine(double own, DoubleMatrix other, double factor) {
    double[][] sum = new double[order()][order()];
    for (int i = 0; i < order(); i++) {
      addMultiple(sum[i], rows[i], own);
      addMultiple(sum[i], other.rows[i], factor);
    }
    return new DoubleMatrix(sum);
  }

  public DoubleMatrix transpose() {
    double[][] result = new double[order()][order()];
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < order(); j++) {
        result[j][i] = rows[i][j];
      }
    }
    return new DoubleMatrix(result);
  }

  /** Each entry is a sum of n products, with at most n roundings on the way of each. */
  public DoubleMatrix times(DoubleMatrix other) {
    int n = order();
    double[][] b = other.rows;
    double[][] product = new double[n][n];
    for (int from = 0; from < n; from += PANEL) {
      int to = Math.min(from + PANEL, n);
      for (int i = 0; i < n; i++) {
        Interrupts.check();
        double[] a = rows[i];
        int k = from;
        for (; k + 3 < to; k += 4) {
          addFour(product[i], b, a, k);
        }
        for (; k < to; k++) {
          addMultiple(product[i], b[k], a[k]);
        }
      }
    }
    return new DoubleMatrix(product);
  }

  private static void addFour(double[] sum, double[][] b, double[] a, int k) {
    double[] b0 = b[k];
    double[] b1 = b[k + 1];
    double[] b2 = b[k + 2];
    double[] b3 = b[k + 3];
    double a0 = a[k];
    double a1 = a[k + 1];
    double a2 = a[k + 2];
    double a3 = a[k + 3];
    for (int j = 0; j < sum.length; j++) {
      sum[j] =
          Math.fma(
              a3, b3[j], Math.fma(a2, b2[j], Math.fma(a1, b1[j], Math.fma(a0, b0[j], sum[j]))));
    }
  }

  static void addMultiple(double[] sum, double[] row, double factor) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] = Math.fma(factor, row[j], sum[j]);
    }
  }

  /** Gauss-Jordan elimination in place, with partial pivoting. A singular matrix gives NaNs. */
  public DoubleMatrix inverse() {
    int n = order();
    double[][] a = copyOfRows();
    List<Integer> origin = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    for (int k = 0; k < n; k++) {
      Interrupts.check();
      int best = k;
      for (int i = k + 1; i < n; i++) {
        best = Math.abs(a[i][k]) > Math.abs(a[best][k]) ? i : best;
      }
      Collections.swap(Arrays.asList(a), k, best);
      Collections.swap(origin, k, best);
      double reciprocal = 1 / a[k][k];
      a[k][k] = 1;
      for (int j = 0; j < n; j++) {
        a[k][j] *= reciprocal;
      }
      for (int i = 0; i < n; i++) {
        double factor = a[i][k];
        if (i != k && factor != 0) {
          a[i][k] = 0;
          addMultiple(a[i], a[k], -factor);
        }
      }
    }
    double[][] inverse = new double[n][n];
    for (int j = 0; j < n; j++) {
      int column = origin.get(j);
      for (int i = 0; i < n; i++) {
        inverse[i][column] = a[i][j];
      }
    }
    return new DoubleMatrix(inverse).withoutDust();
  }

  /** Drops tiny entries, since subnormal numbers would slow every later product a hundredfold. */
  public DoubleMatrix withoutDust() {
    double[][] kept = copyOfRows();
    for (double[] row : kept) {
      for (int j = 0; j < row.length; j++) {
        row[j] = Math.abs(row[j]) < 0x1p-300 ? 0 : row[j];
      }
    }
    return new DoubleMatrix(kept);
  }

  /**
   * Returns an upper bound on the spectral norm of the entries' sizes: the less of the Frobenius
   * norm and the geometric mean of the largest row and column sums. The last factor covers the
   * roundings up to order 2^15, the added term covers underflow, and overflow gives infinity or
   * NaN.
   */
  public double norm() {
    double squares = 0;
    double largestRow = 0;
    double[] columns = new double[order()];
    for (double[] row : rows) {
      double sum = 0;
      for (int j = 0; j < row.length; j++) {
        double size = Math.abs(row[j]);
        squares += size * size;
        sum += size;
        columns[j] += size;
      }
      largestRow = Math.max(largestRow, sum);
    }
    double largestColumn = Arrays.stream(columns).max().orElse(0);
    return Math.sqrt(Math.min(squares, largestRow * largestColumn)) * (1 + 0x1p-20) + 0x1p-500;
  }
}
