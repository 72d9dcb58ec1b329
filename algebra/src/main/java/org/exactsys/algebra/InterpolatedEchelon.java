package org.exactsys.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;

/**
 * Echelon forms over Q(t), guessed from their values at integers and then proved as {@link
 * ModularEchelon}'s are. The cost follows the degree of the answer, not that of the minors.
 * Mutable.
 */
final class InterpolatedEchelon {
  private static final int LEAST_ORDER = 6;
  private static final int FEW_POINTS = 8;

  private final Matrix<RationalFunction<BigRational>> matrix;
  private final List<BigRational> points = new ArrayList<>();
  private final List<Echelon<BigRational>> values = new ArrayList<>();
  private int next;

  /** Takes polynomial entries. */
  private InterpolatedEchelon(Matrix<RationalFunction<BigRational>> matrix) {
    this.matrix = matrix;
  }

  /** Returns the form, if this kernel applies. */
  static <E> Optional<Echelon<E>> of(Matrix<E> matrix) {
    if (!(matrix.field() instanceof RationalFunctionField<?> functions)
        || Math.min(matrix.rowCount(), matrix.columnCount()) < LEAST_ORDER) {
      return Optional.empty();
    }
    Field<RationalFunction<BigRational>> field =
        RationalFunction.field(BigRational.FIELD, functions.variable());
    return matrix
        .over(field)
        .flatMap(
            rational ->
                new InterpolatedEchelon(
                        Matrix.of(
                            field,
                            rational.rows().stream()
                                .map(row -> ScaledVector.of(field, row).entries())
                                .toList()))
                    .search())
        .map(
            found ->
                new Echelon<>(found.rows().over(matrix.field()).orElseThrow(), found.pivots()));
  }

  /** Gives up on an answer whose degree nears that of the minors, where elimination is faster. */
  private Optional<Echelon<RationalFunction<BigRational>>> search() {
    int degreeOfMinors =
        matrix.rows().stream()
            .mapToInt(
                row ->
                    row.stream().mapToInt(entry -> entry.numerator().degree()).reduce(0, Math::max))
            .sum();
    while (points.size() <= Math.max(degreeOfMinors / 3, FEW_POINTS)) {
      for (int count = 2 + points.size() / 2; count > 0; count--) {
        addPoint();
      }
      Optional<Echelon<RationalFunction<BigRational>>> guess =
          guess().filter(found -> matrix.multiply(found.kernel()).isZero());
      if (guess.isPresent()) {
        return guess;
      }
    }
    return Optional.empty();
  }

  private void addPoint() {
    BigRational point = BigRational.of(next);
    next = next > 0 ? -next : 1 - next;
    Echelon<BigRational> found =
        Echelon.of(matrix.map(BigRational.FIELD, entry -> entry.evaluate(point)));
    if (!values.isEmpty() && Echelon.isLuckier(found.pivots(), values.get(0).pivots())) {
      points.clear();
      values.clear();
    }
    if (values.isEmpty() || found.pivots().equals(values.get(0).pivots())) {
      points.add(point);
      values.add(found);
    }
  }

  /**
   * Most entries share their denominator with those before them, and are then just interpolated.
   */
  private Optional<Echelon<RationalFunction<BigRational>>> guess() {
    Matrix<BigRational> shape = values.get(0).rows();
    List<RationalFunction<BigRational>> entries = new ArrayList<>();
    Polynomial<BigRational> denominator = Polynomial.of(1);
    List<Integer> pivots = values.get(0).pivots();
    for (int place = 0; place < shape.entries().size(); place++) {
      if (pivots.contains(place % shape.columnCount())) {
        entries.add(matrix.field().fromRational(shape.entries().get(place)));
        continue;
      }
      Polynomial<BigRational> numerator = Polynomial.of();
      Polynomial<BigRational> previous = Polynomial.of(1);
      for (int k = 0; k < points.size(); k++) {
        BigRational point = points.get(k);
        BigRational missing =
            values
                .get(k)
                .rows()
                .entries()
                .get(place)
                .multiply(denominator.evaluate(point))
                .subtract(numerator.evaluate(point));
        numerator = numerator.add(previous.scale(missing.divide(previous.evaluate(point))));
        previous = previous.shift(1).subtract(previous.scale(point));
      }
      Polynomial<BigRational> previousFactor = Polynomial.of();
      Polynomial<BigRational> factor = Polynomial.of(1);
      while (2 * numerator.degree() >= points.size()) {
        Polynomial.Division<BigRational> step = previous.divideAndRemainder(numerator);
        BigRational unit = step.remainder().content().reciprocal();
        Polynomial<BigRational> nextFactor =
            previousFactor.subtract(step.quotient().multiply(factor)).scale(unit);
        previous = numerator;
        numerator = step.remainder().scale(unit);
        previousFactor = factor;
        factor = nextFactor;
      }
      denominator = denominator.multiply(factor);
      if (2 * denominator.degree() >= points.size() - 1 && denominator.degree() > 0) {
        return Optional.empty();
      }
      entries.add(RationalFunction.of(numerator, denominator));
      denominator = denominator.primitive();
    }
    return Optional.of(
        new Echelon<>(
            Matrix.of(
                matrix.field(),
                shape.rowCount(),
                shape.columnCount(),
                (i, j) -> entries.get(i * shape.columnCount() + j)),
            pivots));
  }
}
