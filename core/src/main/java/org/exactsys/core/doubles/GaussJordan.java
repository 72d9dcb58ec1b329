package org.exactsys.core.doubles;

import java.util.Arrays;
import org.exactsys.core.internal.Interrupts;

/**
 * Inverts in place, by halves, so that nearly all the work is a matrix product. Each row's pivot is
 * its largest entry in a column that has none yet. It proves nothing.
 */
final class GaussJordan {
  /** So many rows are done one by one. Halves are multiples of it, and so of the kernel's tiles. */
  private static final int FEW = 3;

  private final double[][] a;

  /** The pivots' columns, row by row, and then those still open. */
  private final int[] columns;

  private double logDeterminant;

  private GaussJordan(double[][] a) {
    this.a = a;
    this.columns = new int[a.length];
    Arrays.setAll(columns, j -> j);
  }

  /**
   * Rows may be padded with zeros. A singular matrix gives NaNs, or huge entries.
   *
   * @return the geometric mean of the eigenvalues' sizes
   */
  static double invert(double[][] a) {
    GaussJordan elimination = new GaussJordan(a);
    elimination.reduce(0, a.length);
    elimination.unscramble();
    return Math.exp(elimination.logDeterminant / a.length);
  }

  /** Reduces some rows among themselves. */
  private void reduce(int from, int to) {
    Interrupts.check();
    if (to - from <= FEW) {
      for (int k = from; k < to; k++) {
        pivot(k, from, to);
      }
      return;
    }
    int middle = from + (to - from + FEW) / (2 * FEW) * FEW;
    reduce(from, middle);
    clear(Arrays.copyOfRange(a, middle, to), from, middle);
    reduce(middle, to);
    clear(Arrays.copyOfRange(a, from, middle), middle, to);
  }

  private void pivot(int k, int from, int to) {
    double[] row = a[k];
    int best = k;
    double largest = 0;
    for (int j = k; j < a.length; j++) {
      double size = Math.abs(row[columns[j]]);
      if (size > largest) {
        largest = size;
        best = j;
      }
    }
    int column = columns[best];
    columns[best] = columns[k];
    columns[k] = column;
    logDeterminant += Math.log(largest);
    double reciprocal = 1 / row[column];
    row[column] = 1;
    for (int j = 0; j < row.length; j++) {
      row[j] *= reciprocal;
    }
    for (int i = from; i < to; i++) {
      double factor = a[i][column];
      if (i != k && factor != 0) {
        a[i][column] = 0;
        DoubleMatrix.addMultiple(a[i], row, -factor);
      }
    }
  }

  /** Eliminates the pivots of some reduced rows from others. */
  private void clear(double[][] others, int from, int to) {
    double[][] factors = DoubleMatrix.zeros(others.length, to - from);
    for (int i = 0; i < others.length; i++) {
      double[] row = others[i];
      for (int k = from; k < to; k++) {
        factors[i][k - from] = -row[columns[k]];
        row[columns[k]] = 0;
      }
    }
    ProductKernel.addProduct(others, factors, Arrays.copyOfRange(a, from, to));
  }

  private void unscramble() {
    double[][] inverse = new double[a.length][];
    double[] spare = new double[a.length == 0 ? 0 : a[0].length];
    for (int k = 0; k < a.length; k++) {
      double[] row = a[k];
      for (int j = 0; j < a.length; j++) {
        spare[j] = DoubleMatrix.withoutDust(row[columns[j]]);
      }
      inverse[columns[k]] = spare;
      spare = row;
    }
    System.arraycopy(inverse, 0, a, 0, a.length);
  }
}
