package org.exactsys.algebra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsys.algebra.internal.RingsAdapter;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;

/** Gcds over Q(t), where a remainder sequence spends its time on gcds of its coefficients. */
final class BivariateGcd {
  /** Any point will do, and an unlucky one only costs time. */
  private static final BigRational POINT = BigRational.of(1009);

  private BivariateGcd() {}

  /** Returns the monic gcd of two polynomials that are not constant, if this kernel applies. */
  static <E> Optional<Polynomial<E>> of(Polynomial<E> a, Polynomial<E> b) {
    if (!(a.field() instanceof RationalFunctionField<?> functions)
        || !functions.base().equals(BigRational.FIELD)) {
      return Optional.empty();
    }
    Field<RationalFunction<BigRational>> field =
        RationalFunction.field(BigRational.FIELD, functions.variable());
    // The first pass clears the denominators in t, and the second those of the numbers.
    return gcd(
            a.over(field).orElseThrow().primitive().primitive(),
            b.over(field).orElseThrow().primitive().primitive())
        .over(a.field());
  }

  private static Polynomial<RationalFunction<BigRational>> gcd(
      Polynomial<RationalFunction<BigRational>> a, Polynomial<RationalFunction<BigRational>> b) {
    // Where a keeps its degree, so does any factor of it.
    Polynomial<BigRational> slice = a.map(BigRational.FIELD, c -> c.evaluate(POINT));
    if (slice.degree() == a.degree()
        && slice.gcd(b.map(BigRational.FIELD, c -> c.evaluate(POINT))).degree() == 0) {
      return a.pow(0);
    }
    Polynomial<RationalFunction<BigRational>> gcd = Polynomial.of(a.field(), List.of());
    for (Map.Entry<List<Integer>, BigRational> term :
        RingsAdapter.gcd(terms(a), terms(b)).entrySet()) {
      RationalFunction<BigRational> coefficient =
          RationalFunction.of(
              Polynomial.constant(BigRational.FIELD, term.getValue()).shift(term.getKey().get(1)));
      gcd = gcd.add(Polynomial.constant(a.field(), coefficient).shift(term.getKey().get(0)));
    }
    return gcd.monic();
  }

  private static Map<List<Integer>, BigRational> terms(
      Polynomial<RationalFunction<BigRational>> p) {
    Map<List<Integer>, BigRational> terms = new HashMap<>();
    for (int i = 0; i <= p.degree(); i++) {
      for (int j = 0; j <= p.coefficient(i).numerator().degree(); j++) {
        terms.put(List.of(i, j), p.coefficient(i).numerator().coefficient(j));
      }
    }
    terms.values().removeIf(BigRational::isZero);
    return terms;
  }
}
