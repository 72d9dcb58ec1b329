package org.exactsys.algebra;

import org.exactsys.core.Field;
import org.exactsys.core.OrderedField;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the subresultant remainder sequence (Collins, Brown). Every division in it is
 * exact, so integer coefficients stay integers and grow only linearly. Mutable.
 */
final class RemainderSequence<E> {
  private final Field<E> field;
  private final @Nullable OrderedField<E> order;
  private Polynomial<E> previous;
  private Polynomial<E> current;
  private E lastLead;
  private E minor;

  /**
   * Starts at two polynomials, the first of no lower degree. Given an order, each further term is a
   * positive multiple of the negated remainder, as Sturm's theorem needs.
   */
  RemainderSequence(Polynomial<E> first, Polynomial<E> second, @Nullable OrderedField<E> order) {
    this.field = first.field();
    this.order = order;
    this.previous = first.primitive();
    this.current = second.primitive();
    this.lastLead = field.one();
    this.minor = field.one();
  }

  Polynomial<E> previous() {
    return previous;
  }

  Polynomial<E> current() {
    return current;
  }

  /** Moves one term on. The current term must not be zero. */
  void advance() {
    int drop = previous.degree() - current.degree();
    boolean flip = order != null && order.signum(current.leadingCoefficient()) < 0;
    Polynomial<E> divisor = flip ? current.negate() : current;
    E known = field.multiply(lastLead, field.pow(minor, drop));
    Polynomial<E> next =
        PolynomialDivision.pseudoRemainder(previous, divisor)
            .dividedBy(order == null ? known : field.negate(known));
    lastLead = divisor.leadingCoefficient();
    minor = nextMinor(lastLead, drop);
    previous = current;
    current = next;
  }

  private E nextMinor(E lead, int drop) {
    return drop == 0 ? minor : field.divide(field.pow(lead, drop), field.pow(minor, drop - 1));
  }

  static <E> Polynomial<E> gcd(Polynomial<E> a, Polynomial<E> b) {
    if (a.degree() < b.degree()) {
      return gcd(b, a);
    }
    RemainderSequence<E> sequence = new RemainderSequence<>(a, b, null);
    while (!sequence.current.isZero()) {
      sequence.advance();
    }
    return sequence.previous.monic();
  }

  static <E> E resultant(Polynomial<E> a, Polynomial<E> b) {
    Field<E> field = a.field();
    if (a.isZero() || b.isZero()) {
      return field.zero();
    }
    if (a.degree() < b.degree()) {
      return bothOdd(a, b) ? field.negate(resultant(b, a)) : resultant(b, a);
    }
    E factor =
        field.multiply(field.pow(a.content(), b.degree()), field.pow(b.content(), a.degree()));
    RemainderSequence<E> sequence = new RemainderSequence<>(a, b, null);
    while (sequence.current.degree() > 0) {
      if (bothOdd(sequence.previous, sequence.current)) {
        factor = field.negate(factor);
      }
      sequence.advance();
    }
    return field.multiply(
        factor, sequence.nextMinor(sequence.current.coefficient(0), sequence.previous.degree()));
  }

  private static boolean bothOdd(Polynomial<?> a, Polynomial<?> b) {
    return a.degree() % 2 == 1 && b.degree() % 2 == 1;
  }
}
