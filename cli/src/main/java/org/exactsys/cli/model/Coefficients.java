package org.exactsys.cli.model;

import java.util.List;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.text.Expression;
import org.exactsys.cli.input.BadInput;
import org.exactsys.cli.input.Grid;
import org.exactsys.cli.input.Subject;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;

/** Finds the field and the variable that an input's numbers call for. */
final class Coefficients {
  private Coefficients() {}

  static Field<?> fieldOf(Subject subject) {
    return subject.entries().anyMatch(Expression::isComplex) ? BigComplex.FIELD : BigRational.FIELD;
  }

  /** Returns the name of a formula's variable, or nothing if it has none. */
  static String variableOf(Subject subject) {
    return subject.variable().orElse("");
  }

  static <E> Polynomial<E> polynomial(List<Expression> coefficients, Field<E> field) {
    return Polynomial.of(field, coefficients.stream().map(entry -> entry.evaluate(field)).toList());
  }

  static <E> Matrix<E> matrix(Grid grid, Field<E> field) {
    return Matrix.of(
        field, grid.height(), grid.width(), (i, j) -> grid.rows().get(i).get(j).evaluate(field));
  }

  static Polynomial<BigRational> rational(Polynomial<?> polynomial) {
    return polynomial
        .over(BigRational.FIELD)
        .orElseThrow(() -> new BadInput("this command needs real, rational coefficients"));
  }
}
