package org.exactsys.stability.matrix;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.core.doubles.DoubleMatrix;
import org.exactsys.stability.TimeDomain;

/**
 * Counts when one eigenvalue is too near the boundary for doubles, as it is in a network or a
 * Markov chain whose entries were rounded. It has no error bound of its own.
 *
 * <p>The boundary is moved a little to either side. If the two counts differ by one, that
 * eigenvalue has no conjugate and is real, and the parity of the count tells its side. A real
 * matrix has a negative determinant exactly when it is regular and has an odd number of eigenvalues
 * on the left. So the parity is that of the left eigenvalues of A, or in discrete time of A - I and
 * A + I together.
 *
 * <p>One of these is nearly singular. If Mv is small and v_k = 1, then putting Mv in place of
 * column k keeps the determinant. That column is computed exactly and magnified, so that doubles
 * can count.
 */
final class LoneEigenvalue {
  private static final int MOVE_BITS = 24;

  private LoneEigenvalue() {}

  /** Returns the stable eigenvalues, if it proves that none is on the boundary. */
  static OptionalInt countStable(Matrix<BigRational> a, TimeDomain domain) {
    List<Shifted> shifts =
        EigenvalueCount.realBoundary(domain).stream().map(point -> Shifted.of(a, point)).toList();
    if (shifts.stream().allMatch(shift -> shift.nullVector.isEmpty())) {
      return OptionalInt.empty();
    }
    DoubleEnclosure ball = DoubleEnclosure.similarTo(a);
    OptionalInt least = EigenvalueCount.quickly(moved(ball, 1, domain), domain);
    if (least.isEmpty()
        || !EigenvalueCount.quickly(moved(ball, -1, domain), domain)
            .equals(OptionalInt.of(least.getAsInt() + 1))) {
      return OptionalInt.empty();
    }
    int parity = least.getAsInt();
    for (Shifted shift : shifts) {
      // A count proves too that the matrix is not singular.
      OptionalInt left = EigenvalueCount.quickly(shift.magnified(), TimeDomain.CONTINUOUS);
      if (left.isEmpty()) {
        return left;
      }
      parity += left.getAsInt();
    }
    return OptionalInt.of(least.getAsInt() + parity % 2);
  }

  /** Moves every eigenvalue towards the unstable side, or for -1 away from it. */
  private static DoubleEnclosure moved(DoubleEnclosure a, int side, TimeDomain domain) {
    int n = a.centre().rowCount();
    double step = Math.scalb((double) side, -MOVE_BITS);
    return domain == TimeDomain.DISCRETE
        ? a.times(scalar(n, 1 + step))
        : a.combine(1, scalar(n, step * a.norm()), 1);
  }

  private static DoubleEnclosure scalar(int order, double value) {
    return DoubleEnclosure.exactly(DoubleMatrix.of(order, order, (i, j) -> i == j ? value : 0));
  }

  /** A less a point of the boundary, with its entries' exponent and any guess at a null vector. */
  private record Shifted(Matrix<BigRational> m, int exponent, Optional<double[]> nullVector) {
    static Shifted of(Matrix<BigRational> a, int point) {
      BigRational value = BigRational.of(point);
      Matrix<BigRational> m =
          Matrix.of(
              BigRational.FIELD,
              a.rowCount(),
              a.rowCount(),
              (i, j) -> i == j ? a.get(i, j).subtract(value) : a.get(i, j));
      DoubleMatrix rounded = new DoubleMatrix(DoubleEnclosure.rounded(m));
      return new Shifted(
          m,
          Math.getExponent(rounded.largest()),
          Deflation.relation(rounded.transpose())
              .filter(v -> Arrays.stream(v).allMatch(Double::isFinite)));
    }

    /** Returns a matrix whose determinant has the same sign. */
    Matrix<BigRational> magnified() {
      if (nullVector.isEmpty()) {
        return m;
      }
      double[] v = nullVector.get();
      int n = v.length;
      int k = Doubles.lastIndexOf(v, 1);
      Matrix<BigRational> image =
          m.multiply(Matrix.of(BigRational.FIELD, n, 1, (i, j) -> BigRational.from(v[i])));
      BigRational largest =
          Collections.max(IntStream.range(0, n).mapToObj(i -> image.get(i, 0).abs()).toList());
      int gain = exponent - largest.numerator().bitLength() + largest.denominator().bitLength();
      return Matrix.of(
          BigRational.FIELD,
          n,
          n,
          (i, j) -> j == k ? image.get(i, 0).scaleByPowerOfTwo(gain) : m.get(i, j));
    }
  }
}
