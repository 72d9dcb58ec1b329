package org.exactsys.testkit;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.realization.StateSpace;
import org.exactsys.realization.TransferFunction;
import org.exactsys.realization.roesser.Roesser;
import org.exactsys.stability.RootCounts;
import org.exactsys.stability.TimeDomain;

/**
 * Arbitraries for jqwik whose values are right by construction, and shrink towards short numbers.
 * Every method throws {@link IllegalArgumentException} for a negative size.
 */
public final class Exact {
  private static final Field<BigRational> Q = BigRational.FIELD;
  private static final int LARGEST = 20;

  private Exact() {}

  /** Returns fractions whose numerator and denominator are at most 20 in size. */
  public static Arbitrary<BigRational> rationals() {
    return Combinators.combine(
            Arbitraries.longs().between(-LARGEST, LARGEST), Arbitraries.longs().between(1, LARGEST))
        .as(BigRational::of);
  }

  /** Returns monic real polynomials with these counts. Roots may repeat, on the boundary too. */
  public static Arbitrary<Polynomial<BigRational>> polynomials(
      RootCounts counts, TimeDomain domain) {
    boolean discrete = domain == TimeDomain.DISCRETE;
    Arbitrary<BigRational> depth =
        Combinators.combine(
                Arbitraries.longs().between(1, LARGEST), Arbitraries.longs().between(1, LARGEST))
            .as((a, b) -> BigRational.of(a, discrete ? a + b - 1 : b));
    return Combinators.combine(
            roots(counts.stable(), depth.map(BigRational::negate), domain),
            roots(counts.onBoundary(), Arbitraries.just(BigRational.ZERO), domain),
            roots(counts.unstable(), depth, domain))
        .as((a, b, c) -> a.multiply(b).multiply(c));
  }

  /**
   * Returns monic real polynomials that are stable but for one root or pair, which lies exactly
   * this far outside the boundary. A negative distance is inside.
   *
   * @throws IllegalArgumentException if the degree is below one, or a radius would be negative
   */
  public static Arbitrary<Polynomial<BigRational>> nearBoundary(
      int degree, BigRational distance, TimeDomain domain) {
    if (degree < 1
        || (domain == TimeDomain.DISCRETE && distance.add(BigRational.ONE).signum() < 0)) {
      throw new IllegalArgumentException(
          "no polynomial of degree " + degree + " has a root at the distance " + distance);
    }
    return Arbitraries.integers()
        .between(1, Math.min(degree, 2))
        .flatMap(
            near ->
                Combinators.combine(
                        roots(near, Arbitraries.just(distance), domain),
                        polynomials(new RootCounts(degree - near, 0, 0), domain))
                    .as(Polynomial::multiply));
  }

  /** Returns models whose state matrix is stable. */
  public static Arbitrary<StateSpace<BigRational>> stableSystems(
      int order, int inputs, int outputs, TimeDomain domain) {
    return Combinators.combine(
            polynomials(new RootCounts(order, 0, 0), domain),
            matrices(order, order),
            matrices(order, inputs),
            matrices(outputs, order),
            matrices(outputs, inputs))
        .as(
            (p, mixing, b, c, d) -> {
              Matrix<BigRational> lower =
                  Matrix.of(
                      Q,
                      order,
                      order,
                      (i, j) -> i > j ? mixing.get(i, j) : BigRational.of(i == j ? 1 : 0));
              return new StateSpace<>(
                  TransferFunction.of(p.pow(0), p, domain).stateSpace().inBasis(lower).a(),
                  b,
                  c,
                  d,
                  domain);
            });
  }

  /**
   * Returns stable models that are controllable and observable. They need an input and an output.
   */
  public static Arbitrary<StateSpace<BigRational>> minimalSystems(
      int order, int inputs, int outputs, TimeDomain domain) {
    if (order > 0 && Math.min(inputs, outputs) < 1) {
      throw new IllegalArgumentException("a minimal model with states has an input and an output");
    }
    return stableSystems(order, inputs, outputs, domain)
        .filter(model -> model.minimal().order() == order);
  }

  /**
   * Returns Roesser models that are structurally stable, since each row of |A| sums to less than
   * one.
   */
  public static Arbitrary<Roesser<BigRational>> roesserModels(
      int horizontalOrder, int verticalOrder, int inputs, int outputs) {
    int order = horizontalOrder + verticalOrder;
    return Combinators.combine(
            matrices(order, order),
            matrices(order, inputs),
            matrices(outputs, order),
            matrices(outputs, inputs))
        .as(
            (a, b, c, d) ->
                Roesser.of(
                    Matrix.of(
                        Q,
                        order,
                        order,
                        (i, j) ->
                            a.get(i, j)
                                .divide(
                                    a.row(i).stream()
                                        .map(BigRational::abs)
                                        .reduce(BigRational.ONE, BigRational::add))),
                    b,
                    c,
                    d,
                    horizontalOrder));
  }

  /** Returns the nearest doubles to the coefficients, highest power first: another polynomial. */
  public static double[] doubles(Polynomial<BigRational> polynomial) {
    return polynomial.coefficients().stream().mapToDouble(BigRational::doubleValue).toArray();
  }

  private static Arbitrary<Matrix<BigRational>> matrices(int rows, int columns) {
    if (rows < 0 || columns < 0) {
      throw new IllegalArgumentException("no matrix is " + rows + " by " + columns);
    }
    return rationals()
        .list()
        .ofSize(rows * columns)
        .map(entries -> Matrix.of(Q, rows, columns, (i, j) -> entries.get(i * columns + j)));
  }

  /**
   * Pairs, and one real root if the count is odd. A pair at the angle or frequency zero is a double
   * root.
   */
  private static Arbitrary<Polynomial<BigRational>> roots(
      int count, Arbitrary<BigRational> distances, TimeDomain domain) {
    boolean discrete = domain == TimeDomain.DISCRETE;
    Arbitrary<Polynomial<BigRational>> pairs =
        Combinators.combine(distances, rationals())
            .as(
                (distance, t) -> {
                  BigComplex root =
                      discrete
                          ? BigComplex.of(BigRational.ONE, t)
                              .divide(BigComplex.of(BigRational.ONE, t.negate()))
                              .multiply(BigComplex.of(distance.add(BigRational.ONE)))
                          : BigComplex.of(distance, t);
                  return Polynomial.of(
                      Q,
                      List.of(
                          BigRational.ONE,
                          root.real().multiply(BigRational.of(-2)),
                          root.absSquared()));
                });
    Arbitrary<Polynomial<BigRational>> singles =
        Combinators.combine(distances, Arbitraries.of(1, -1))
            .as(
                (distance, side) ->
                    Polynomial.of(
                        Q,
                        List.of(
                            BigRational.ONE,
                            discrete
                                ? distance.add(BigRational.ONE).multiply(BigRational.of(-side))
                                : distance.negate())));
    return Combinators.combine(pairs.list().ofSize(count / 2), singles.list().ofSize(count % 2))
        .as(
            (first, second) ->
                Stream.concat(first.stream(), second.stream())
                    .reduce(Polynomial.of(1), Polynomial::multiply));
  }
}
