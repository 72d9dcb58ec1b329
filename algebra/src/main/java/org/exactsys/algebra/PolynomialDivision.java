package org.exactsys.algebra;

import java.util.ArrayList;
import java.util.List;
import org.exactsys.core.Field;
import org.exactsys.core.internal.Interrupts;

/** Long division. */
final class PolynomialDivision {
  private PolynomialDivision() {}

  /** Divides the primitive parts: by Gauss's lemma an exact quotient then has no fractions. */
  static <E> Polynomial.Division<E> of(Polynomial<E> dividend, Polynomial<E> divisor) {
    if (divisor.isZero()) {
      throw new ArithmeticException("division by the zero polynomial");
    }
    Field<E> field = dividend.field();
    if (divisor.degree() == 0) {
      return new Polynomial.Division<>(
          dividend.dividedBy(divisor.coefficient(0)), Polynomial.of(field, List.of()));
    }
    E above = dividend.content();
    E below = divisor.content();
    Polynomial<E> by = divisor.dividedBy(below);
    List<E> rest = new ArrayList<>(dividend.dividedBy(above).ascendingCoefficients());
    List<E> quotient = new ArrayList<>();
    while (rest.size() > by.degree()) {
      E term = field.divide(rest.remove(rest.size() - 1), by.leadingCoefficient());
      quotient.add(term);
      subtractBelowTop(rest, term, by);
    }
    return new Polynomial.Division<>(
        Polynomial.of(field, quotient).scale(field.divide(above, below)),
        Polynomial.ofAscending(field, rest).scale(above));
  }

  /** Returns the remainder of {@code lead^(deg a - deg b + 1) * a} by b, without dividing. */
  static <E> Polynomial<E> pseudoRemainder(Polynomial<E> a, Polynomial<E> b) {
    Field<E> field = a.field();
    E lead = b.leadingCoefficient();
    List<E> rest = new ArrayList<>(a.ascendingCoefficients());
    while (rest.size() > b.degree()) {
      E term = rest.remove(rest.size() - 1);
      rest.replaceAll(c -> field.multiply(c, lead));
      subtractBelowTop(rest, term, b);
    }
    return Polynomial.ofAscending(field, rest);
  }

  /** Subtracts a multiple of the divisor, aligned with the top term that was just removed. */
  private static <E> void subtractBelowTop(List<E> rest, E factor, Polynomial<E> divisor) {
    Field<E> field = divisor.field();
    int offset = rest.size() - divisor.degree();
    for (int i = 0; i < divisor.degree() && !field.isZero(factor); i++) {
      Interrupts.check();
      E term = field.multiply(factor, divisor.coefficient(i));
      rest.set(offset + i, field.subtract(rest.get(offset + i), term));
    }
  }
}
