package org.exactsys.realization.roesser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.algebra.symbolic.MultivariateFraction;
import org.exactsys.algebra.symbolic.MultivariatePolynomial;
import org.exactsys.core.Field;

/** Conversions among the forms of a polynomial in z1 and z2. */
final class Bivariate {
  static final List<String> VARIABLES = List.of("z1", "z2");

  private Bivariate() {}

  /** Takes the coefficient of z1^i as a polynomial in z2. */
  static <E> MultivariatePolynomial<E> of(Field<E> field, List<Polynomial<E>> rows) {
    Map<List<Integer>, E> terms = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j <= rows.get(i).degree(); j++) {
        terms.put(List.of(i, j), rows.get(i).coefficient(j));
      }
    }
    return MultivariatePolynomial.of(field, VARIABLES, terms);
  }

  static int degree(MultivariatePolynomial<?> p, int variable) {
    return p.coefficientsOf(VARIABLES.get(variable)).size() - 1;
  }

  /** Returns the coefficients of p z1^-n z2^-m, that of z1^-i z2^-j in row i and column j. */
  static <E> Matrix<E> inDelays(MultivariatePolynomial<E> p, int n, int m) {
    Map<List<Integer>, E> terms = p.terms();
    return Matrix.of(
        p.field(),
        n + 1,
        m + 1,
        (i, j) -> terms.getOrDefault(List.of(n - i, m - j), p.field().zero()));
  }

  static <E> Matrix<E> inDelays(MultivariatePolynomial<E> p) {
    return inDelays(p, degree(p, 0), degree(p, 1));
  }

  static <E> MultivariatePolynomial<E> swapped(MultivariatePolynomial<E> p) {
    Map<List<Integer>, E> terms = new HashMap<>();
    p.terms().forEach((exponents, c) -> terms.put(List.of(exponents.get(1), exponents.get(0)), c));
    return MultivariatePolynomial.of(p.field(), VARIABLES, terms);
  }

  /** Returns it as a polynomial in z1 over the given functions of z2. */
  static <E> Polynomial<RationalFunction<E>> nested(
      MultivariatePolynomial<E> p, Field<RationalFunction<E>> functions) {
    return Polynomial.ofAscending(
        functions,
        p.coefficientsOf("z1").stream()
            .map(
                row ->
                    RationalFunction.of(
                        Polynomial.ofAscending(
                            p.field(),
                            row.coefficientsOf("z2").stream()
                                .map(MultivariatePolynomial::leadingCoefficient)
                                .toList())))
            .toList());
  }

  static <E> MultivariateFraction<E> flat(RationalFunction<RationalFunction<E>> f) {
    Field<RationalFunction<E>> functions = f.numerator().field();
    RationalFunction<E> common =
        RationalFunction.of(
            functions
                .content(
                    Stream.concat(
                            f.numerator().coefficients().stream(),
                            f.denominator().coefficients().stream())
                        .toList())
                .denominator());
    Function<Polynomial<RationalFunction<E>>, MultivariatePolynomial<E>> cleared =
        p ->
            of(
                common.numerator().field(),
                p.scale(common).ascendingCoefficients().stream()
                    .map(RationalFunction::numerator)
                    .toList());
    return MultivariateFraction.of(cleared.apply(f.numerator()), cleared.apply(f.denominator()));
  }
}
