package org.exactsys.realization;

import java.util.Random;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.stability.TimeDomain;

/** Seeded systems, sparse enough that hidden modes and lost ranks are common. */
public final class RandomSystems {
  private RandomSystems() {}

  public static Matrix<BigRational> matrix(Random random, int rows, int columns) {
    return Matrix.of(
        BigRational.FIELD,
        rows,
        columns,
        (i, j) ->
            random.nextInt(5) < 3
                ? BigRational.ZERO
                : BigRational.of(random.nextInt(7) - 3, 1 + random.nextInt(2)));
  }

  public static StateSpace<BigRational> of(
      Random random, int order, int outputs, int inputs, TimeDomain domain) {
    return new StateSpace<>(
        matrix(random, order, order),
        matrix(random, order, inputs),
        matrix(random, outputs, order),
        matrix(random, outputs, inputs),
        domain);
  }

  public static StateSpace<BigRational> of(Random random, int maxOrder) {
    return of(
        random,
        random.nextInt(maxOrder + 1),
        1 + random.nextInt(3),
        1 + random.nextInt(3),
        TimeDomain.values()[random.nextInt(2)]);
  }

  /** Returns a stable system, by Gershgorin's discs. */
  public static StateSpace<BigRational> stable(Random random, int order, TimeDomain domain) {
    StateSpace<BigRational> s =
        of(random, order, 1 + random.nextInt(2), 1 + random.nextInt(2), domain);
    Matrix<BigRational> small = s.a().scale(BigRational.of(1, 3L * order + 1));
    return new StateSpace<>(
        domain == TimeDomain.DISCRETE
            ? small
            : small.subtract(Matrix.identity(BigRational.FIELD, order)),
        s.b(),
        s.c(),
        s.d(),
        domain);
  }

  /** Returns a dense basis with determinant one. */
  public static Matrix<BigRational> basis(Random random, int order) {
    Matrix<BigRational> lower =
        Matrix.of(
            BigRational.FIELD,
            order,
            order,
            (i, j) -> BigRational.of(i == j ? 1 : i > j ? random.nextInt(3) - 1 : 0));
    return lower.multiply(lower.transpose());
  }
}
