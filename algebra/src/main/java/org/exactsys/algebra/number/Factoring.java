package org.exactsys.algebra.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.internal.RingsAdapter;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.OrderedField;

/** Irreducible factors. No verdict needs them, and at degree 200 they take about half a second. */
public final class Factoring {
  private Factoring() {}

  /**
   * Returns the monic irreducible factors over the rationals, the complex rationals or a {@link
   * NumberField}, in a fixed order that begins with the lowest degree. Their powers multiply to the
   * monic polynomial.
   *
   * @throws ArithmeticException if the polynomial is zero
   * @throws IllegalArgumentException if it is over another field
   */
  public static <E> List<Polynomial.Factor<E>> of(Polynomial<E> polynomial) {
    List<Polynomial.Factor<E>> factors = new ArrayList<>();
    for (Polynomial.Factor<E> part : polynomial.squareFreeFactors()) {
      for (Polynomial<E> factor : ofSquareFree(part.polynomial())) {
        factors.add(new Polynomial.Factor<>(factor, part.multiplicity()));
      }
    }
    factors.sort(Comparator.comparing(Polynomial.Factor::polynomial, Factoring::compare));
    return List.copyOf(factors);
  }

  private static <E> List<Polynomial<E>> ofSquareFree(Polynomial<E> p) {
    Field<E> field = p.field();
    List<? extends Polynomial<?>> factors;
    if (field instanceof NumberField numbers) {
      factors =
          byTrager(
              p.over(numbers).orElseThrow(), numbers.generators(), Embedding.of(numbers)::norm);
    } else if (field.equals(BigComplex.FIELD)) {
      factors =
          byTrager(
              p.over(BigComplex.FIELD).orElseThrow(),
              List.of(BigComplex.I),
              q ->
                  q.multiply(q.map(BigComplex.FIELD, BigComplex::conjugate))
                      .map(BigRational.FIELD, BigComplex::real));
    } else {
      factors =
          RingsAdapter.factors(
              p.over(BigRational.FIELD)
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              "factoring needs rational or complex rational coefficients, or real"
                                  + " square roots, not "
                                  + field)));
    }
    return factors.stream().map(factor -> factor.over(field).orElseThrow()).toList();
  }

  /** Trager: once a shift makes the full norm square-free, each of its factors holds one of p's. */
  private static <E> List<Polynomial<E>> byTrager(
      Polynomial<E> p,
      List<E> squareRoots,
      Function<Polynomial<E>, Polynomial<BigRational>> normOf) {
    Field<E> field = p.field();
    for (int k = 1; p.degree() > 1; k++) {
      E weight = field.fromInteger(k);
      E offset =
          squareRoots.stream()
              .reduce(field.zero(), (sum, root) -> field.multiply(field.add(sum, root), weight));
      Polynomial<E> shifted = p.compose(Polynomial.of(field, List.of(field.one(), offset)));
      Polynomial<BigRational> norm = normOf.apply(shifted);
      if (norm.squareFreePart().degree() == p.degree() << squareRoots.size()) {
        Polynomial<E> back = Polynomial.of(field, List.of(field.one(), field.negate(offset)));
        return RingsAdapter.factors(norm).stream()
            .map(factor -> shifted.gcd(factor.map(field, field::fromRational)).compose(back))
            .toList();
      }
    }
    return List.of(p);
  }

  private static <E> int compare(Polynomial<E> a, Polynomial<E> b) {
    if (a.degree() != b.degree()) {
      return Integer.compare(a.degree(), b.degree());
    }
    return a.field() instanceof OrderedField<E> order
        ? order.signum(a.subtract(b).leadingCoefficient())
        : a.toString().compareTo(b.toString());
  }
}
