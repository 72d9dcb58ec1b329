package org.exactsys.stability.margin;

import java.util.stream.IntStream;
import org.exactsys.algebra.Polynomial;

/** A real polynomial on the imaginary axis: p(iω) = even(ω²) + iω odd(ω²). */
record AxisParts<E>(Polynomial<E> even, Polynomial<E> odd) {
  static <E> AxisParts<E> of(Polynomial<E> p) {
    return new AxisParts<>(everySecond(p, 0), everySecond(p, 1));
  }

  private static <E> Polynomial<E> everySecond(Polynomial<E> p, int first) {
    return Polynomial.ofAscending(
            p.field(),
            IntStream.rangeClosed(0, p.degree() / 2)
                .mapToObj(k -> p.coefficient(2 * k + first))
                .toList())
        .reflected();
  }
}
