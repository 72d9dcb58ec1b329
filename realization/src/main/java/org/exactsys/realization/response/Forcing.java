package org.exactsys.realization.response;

import java.util.List;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.core.Field;

/** The term weight n^power base^n of a difference equation. The base is not zero. */
record Forcing<E>(Field<E> field, E weight, int power, E base) {
  E at(int n) {
    E geometric = field.pow(n < 0 ? field.reciprocal(base) : base, Math.abs(n));
    return field.multiply(
        weight, field.multiply(geometric, field.pow(field.fromInteger(n), power)));
  }

  /** Multiplying by n is applying -z d/dz. */
  RationalFunction<E> transform() {
    Polynomial<E> pole = Polynomial.of(field, List.of(field.one(), field.negate(base)));
    Polynomial<E> above = Polynomial.variable(field).scale(weight);
    for (int order = 1; order <= power; order++) {
      above =
          above
              .scale(field.fromInteger(order))
              .subtract(above.derivative().multiply(pole))
              .shift(1);
    }
    return RationalFunction.of(above, pole.pow(power + 1));
  }
}
