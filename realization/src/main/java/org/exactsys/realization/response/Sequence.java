package org.exactsys.realization.response;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.core.Field;

/** A sequence over all the integers: its transform from zero on, and its values before that. */
record Sequence<E>(RationalFunction<E> transform, IntFunction<E> past) {
  static <E> Sequence<E> causal(RationalFunction<E> transform) {
    return new Sequence<>(transform, n -> transform.numerator().field().zero());
  }

  Sequence<E> add(Sequence<E> other) {
    return new Sequence<>(
        transform.add(other.transform), n -> field().add(past.apply(n), other.past.apply(n)));
  }

  Sequence<E> scale(E factor) {
    return new Sequence<>(
        transform.multiply(RationalFunction.of(Polynomial.constant(field(), factor))),
        n -> field().multiply(factor, past.apply(n)));
  }

  /** Returns the sequence whose value at n is this one's at n + steps. */
  Sequence<E> advanced(int steps) {
    Polynomial<E> power = transform.denominator().pow(0).shift(Math.abs(steps));
    List<E> passed = values(Math.min(steps, 0), Math.max(steps, 0));
    RationalFunction<E> head = RationalFunction.of(Polynomial.of(field(), passed).shift(1));
    RationalFunction<E> moved =
        steps >= 0
            ? transform.multiply(RationalFunction.of(power)).subtract(head)
            : transform.add(head).divide(RationalFunction.of(power));
    return new Sequence<>(
        moved, n -> n + steps < 0 ? past.apply(n + steps) : passed.get(n + steps));
  }

  /** Returns the values from one index up to, but not including, another. */
  List<E> values(int from, int to) {
    List<E> later = LongDivision.of(transform, Math.max(to, 0));
    return IntStream.range(from, to).mapToObj(n -> n < 0 ? past.apply(n) : later.get(n)).toList();
  }

  private Field<E> field() {
    return transform.numerator().field();
  }
}
