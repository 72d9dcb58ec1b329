package org.exactsys.core.doubles;

import java.util.Arrays;

/**
 * Guesses a Lyapunov matrix by Roberts's iteration for the sign of a matrix. It proves nothing.
 * Mutable, since working in place keeps the matrices in the cache.
 *
 * <p>Started from A and a weight Q, it reaches some S and W. For P = -(WS + SᵀW), the residual
 * -(AᵀP + PA) is a positive multiple of 2SᵀQS + QS² + (QS²)ᵀ. That is definite as soon as S² is
 * roughly the identity, some steps before the iteration settles, and mirrored eigenvalues do no
 * harm.
 */
public final class LyapunovGuess {
  private static final int MAX_STEPS = 50;

  private final double[][] lastSign;
  private final double[][] lastWeight;

  /** Whether A is as the user gave it. A Cayley transform has its eigenvalues around ±1 already. */
  private final boolean unscaled;

  private double traceOfSquare;
  private int steps;
  private boolean settled;

  private LyapunovGuess(DoubleMatrix a, DoubleMatrix weight, boolean unscaled) {
    this.unscaled = unscaled;
    this.lastSign = a.copyOfRows();
    this.lastWeight = weight.copyOfRows();
    this.traceOfSquare = a.quickDot(a.transpose());
  }

  /** Looks for a P that makes -(AᵀP + PA) positive definite. */
  public static LyapunovGuess continuous(DoubleMatrix a) {
    return new LyapunovGuess(a, DoubleMatrix.identity(a.rowCount()), true);
  }

  /** Looks for a P that makes P - AᵀPA positive definite, through the Cayley transform. */
  public static LyapunovGuess discrete(DoubleMatrix a) {
    DoubleMatrix identity = DoubleMatrix.identity(a.rowCount());
    DoubleMatrix resolvent = a.combine(1, identity, 1).inverse();
    double[][] weight = DoubleMatrix.zeros(a.rowCount(), a.rowCount());
    ProductKernel.addSymmetricProduct(weight, resolvent.transpose().rows(), resolvent.rows());
    return new LyapunovGuess(identity.combine(1, resolvent, -2), new DoubleMatrix(weight), false);
  }

  /**
   * Takes steps until the eigenvalues of S² seem so near to one, or S settles.
   *
   * @return false if there is no better guess to be had
   */
  public boolean advance(double defect) {
    int n = lastSign.length;
    double[][][] work = new double[5][n][];
    // With its header, such a row fills whole cache lines. So rows that are made in one go are
    // aligned alike, and the product kernel gains a sixth.
    int padded = n + Math.floorMod(6 - n, 8);
    for (int i = 0; i < 5 * n; i++) {
      work[i / n][i % n] = new double[padded];
    }
    copy(lastSign, work[0]);
    copy(lastWeight, work[1]);
    while (!settled && steps++ < MAX_STEPS && step(work[0], work[1], work[2], work[3], work[4])) {
      if (settled || (Math.abs(traceOfSquare - n) < 3 * defect && defect(work[0]) < defect)) {
        copy(work[0], lastSign);
        copy(work[1], lastWeight);
        return true;
      }
    }
    return false;
  }

  /** Guesses the spectral radius of S² - I. The trace is cheaper, but its terms may cancel. */
  private static double defect(double[][] sign) {
    int n = sign.length;
    double[] state = new double[n];
    Arrays.setAll(state, j -> Math.sin(j * (j + 1.0) + 1));
    double[] squares = new double[4];
    for (int k = 0; k < squares.length; k++) {
      double[] image = new double[n];
      ProductKernel.addCombination(image, 0, n, state, sign, 0, n);
      for (int j = 0; j < n; j++) {
        state[j] = -state[j];
      }
      ProductKernel.addCombination(state, 0, n, image, sign, 0, n);
      squares[k] = DoubleMatrix.dot(state, state);
    }
    return squares[3] == 0 ? 0 : Math.pow(squares[3] / squares[1], 0.25);
  }

  private static void copy(double[][] source, double[][] target) {
    for (int i = 0; i < source.length; i++) {
      System.arraycopy(source[i], 0, target[i], 0, source.length);
    }
  }

  /** Refuses if S is singular to working precision. */
  private boolean step(
      double[][] sign,
      double[][] weight,
      double[][] inverse,
      double[][] transposed,
      double[][] product) {
    int n = sign.length;
    copy(sign, inverse);
    double meanSize = GaussJordan.invert(inverse);
    DoubleMatrix s = new DoubleMatrix(sign);
    DoubleMatrix z = new DoubleMatrix(inverse);
    double size = s.length();
    double inverseSize = z.length();
    if (!(size * inverseSize < 0x1p53)) {
      return false;
    }
    settled = s.quickDot(z) > (1 - 1e-10) * size * inverseSize;
    // At first the norm of the inverse tells only of the least singular value.
    double scale = unscaled && steps == 1 ? 1 / meanSize : Math.sqrt(inverseSize / size);
    for (int i = 0; i < n; i++) {
      average(sign[i], inverse[i], scale);
      Arrays.fill(product[i], 0);
    }
    DoubleMatrix.transpose(inverse, transposed);
    traceOfSquare =
        (scale * scale * traceOfSquare + 2 * n + z.quickDot(new DoubleMatrix(transposed))) / 4;
    ProductKernel.addProduct(product, weight, inverse);
    ProductKernel.addSymmetricProduct(weight, transposed, product);
    return true;
  }

  /** Scales a row of the inverse, and averages the row of S with it. */
  private static void average(double[] row, double[] inverse, double scale) {
    double reciprocal = 1 / scale;
    for (int j = 0; j < inverse.length; j++) {
      inverse[j] *= reciprocal;
    }
    double half = scale / 2;
    for (int j = 0; j < row.length; j++) {
      row[j] = half * row[j] + 0.5 * inverse[j];
    }
  }

  /** Returns P, which is exactly symmetric. */
  public DoubleMatrix lyapunovMatrix() {
    DoubleMatrix half = new DoubleMatrix(lastWeight).times(new DoubleMatrix(lastSign));
    return half.combine(-1, half.transpose(), -1);
  }
}
