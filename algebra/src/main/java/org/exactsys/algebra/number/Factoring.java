package org.exactsys.algebra.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.internal.RingsAdapter;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.OrderedField;

/** Irreducible factors. No verdict needs them, and at degree 200 they take about half a second. */
public final class Factoring {
  private Factoring() {}

  /**
   * Returns the monic irreducible factors over the rationals or a {@link NumberField}, by degree
   * and then by coefficients. Their powers multiply to the monic polynomial.
   *
   * @throws ArithmeticException if the polynomial is zero
   * @throws IllegalArgumentException if it is over another field
   */
  public static <E> List<Polynomial.Factor<E>> of(Polynomial<E> polynomial) {
    Embedding<E> embedding = Embedding.of(polynomial.field());
    List<Polynomial.Factor<E>> factors = new ArrayList<>();
    for (Polynomial.Factor<E> part : polynomial.squareFreeFactors()) {
      for (Polynomial<E> factor : ofSquareFree(part.polynomial(), embedding)) {
        factors.add(new Polynomial.Factor<>(factor, part.multiplicity()));
      }
    }
    factors.sort(Comparator.comparing(Polynomial.Factor::polynomial, Factoring::compare));
    return List.copyOf(factors);
  }

  private static <E> List<Polynomial<E>> ofSquareFree(Polynomial<E> p, Embedding<E> embedding) {
    Field<E> field = p.field();
    Stream<Polynomial<E>> factors =
        field instanceof NumberField numbers && p.degree() > 1
            ? byTrager(p.over(numbers).orElseThrow(), numbers).stream()
                .map(factor -> factor.over(field).orElseThrow())
            : p.degree() == 1
                ? Stream.of(p)
                : RingsAdapter.factors(embedding.norm(p)).stream()
                    .map(factor -> factor.map(field, field::fromRational));
    return factors.toList();
  }

  /** Trager: once a shift makes the full norm square-free, each of its factors holds one of p's. */
  private static List<Polynomial<Surd>> byTrager(Polynomial<Surd> p, NumberField field) {
    for (int k = 1; ; k++) {
      Surd weight = field.fromInteger(k);
      Surd offset =
          field.generators().stream()
              .reduce(Surd.ZERO, (sum, root) -> sum.add(root).multiply(weight));
      Polynomial<Surd> shifted = p.compose(Polynomial.of(field, List.of(Surd.ONE, offset)));
      Polynomial<BigRational> norm = Embedding.of(field).norm(shifted);
      if (norm.squareFreePart().degree() == p.degree() * field.degree()) {
        Polynomial<Surd> back = Polynomial.of(field, List.of(Surd.ONE, offset.negate()));
        return RingsAdapter.factors(norm).stream()
            .map(factor -> shifted.gcd(factor.map(field, field::fromRational)).compose(back))
            .toList();
      }
    }
  }

  private static <E> int compare(Polynomial<E> a, Polynomial<E> b) {
    return a.degree() != b.degree()
        ? Integer.compare(a.degree(), b.degree())
        : ((OrderedField<E>) a.field()).signum(a.subtract(b).leadingCoefficient());
  }
}
