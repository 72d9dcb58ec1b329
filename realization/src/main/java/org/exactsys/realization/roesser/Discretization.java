package org.exactsys.realization.roesser;

import java.util.List;
import org.exactsys.algebra.Matrix;
import org.exactsys.core.BigRational;
import org.exactsys.core.OrderedField;
import org.exactsys.realization.NotRealizableException;

/**
 * The three difference schemes of Shimonishi's Appendix A, on steps ds in space (the index i) and
 * dt in time (the index j). The output is the unknown T.
 *
 * <p>Each method throws {@link NotRealizableException} if the scheme cannot be solved for the
 * newest value, so that it is no recursion.
 *
 * @param <E> the type of the numbers
 * @param field their field
 * @param ds the step in space
 * @param dt the step in time
 */
public record Discretization<E>(OrderedField<E> field, E ds, E dt) {
  /** Checks that the steps are positive. */
  public Discretization {
    if (field.signum(ds) <= 0 || field.signum(dt) <= 0) {
      throw new IllegalArgumentException("the steps ds and dt must be positive");
    }
  }

  /** Returns the schemes on rational steps. */
  public static Discretization<BigRational> of(BigRational ds, BigRational dt) {
    return new Discretization<>(BigRational.FIELD, ds, dt);
  }

  /** T_s + T_t = α T + β U(t), by backward differences (A1.5). The input must not depend on i. */
  public FornasiniMarchesini.Second<E> hyperbolic(E alpha, E beta) {
    E area = field.multiply(ds, dt);
    E g =
        solvedFor(
            field.subtract(field.add(ds, dt), field.multiply(alpha, area)),
            "ds + dt - alpha*ds*dt");
    return new FornasiniMarchesini.Second<>(
        scalar(ds).scale(g),
        scalar(dt).scale(g),
        scalar(field.zero()),
        scalar(field.multiply(beta, area)).scale(g),
        scalar(field.one()),
        scalar(field.zero()));
  }

  /**
   * T_t = α T_ss + β U, by backward differences (A1.7). This scheme is unstable for every α, so it
   * is no heat solver: it is here as the thesis prints it.
   */
  public FornasiniMarchesini.Second<E> parabolic(E alpha, E beta) {
    E r = field.divide(field.multiply(alpha, dt), field.multiply(ds, ds));
    E g = solvedFor(field.subtract(field.one(), r), "1 - alpha*dt/ds^2");
    Matrix<E> sum = Matrix.parse("[1, 1]", field).scale(g);
    Matrix<E> inTime = Matrix.parse("[1; 0]", field);
    Matrix<E> inSpace = Matrix.parse("[0; -2]", field).scale(r);
    Matrix<E> source = scalar(field.multiply(beta, g));
    return new FornasiniMarchesini.Second<>(
        inTime.multiply(sum),
        inSpace.multiply(sum).add(Matrix.parse("[0, -1/2; 0, 0]", field)),
        inTime.multiply(source),
        inSpace.multiply(source),
        sum.scale(dt),
        source.scale(dt));
  }

  /** Darboux's T_st = α1 T_t + α2 T_s + α0 T + β u, by forward differences (A1.14). */
  public FornasiniMarchesini.First<E> darboux(E alpha0, E alpha1, E alpha2, E beta) {
    Matrix<E> one = scalar(field.one());
    Matrix<E> area = scalar(field.multiply(ds, dt));
    Matrix<E> a1 = one.add(scalar(dt).scale(alpha2));
    Matrix<E> a2 = one.add(scalar(ds).scale(alpha1));
    return new FornasiniMarchesini.First<>(
        area.scale(alpha0).subtract(a1).subtract(a2).add(one),
        a1,
        a2,
        area.scale(beta),
        one,
        scalar(field.zero()));
  }

  private E solvedFor(E coefficient, String formula) {
    if (field.isZero(coefficient)) {
      throw new NotRealizableException(
          "the scheme is no recursion, since " + formula + " is zero; change a step");
    }
    return field.reciprocal(coefficient);
  }

  private Matrix<E> scalar(E value) {
    return Matrix.of(field, List.of(List.of(value)));
  }
}
