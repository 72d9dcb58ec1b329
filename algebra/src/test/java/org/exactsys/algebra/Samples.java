package org.exactsys.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.exactsys.algebra.number.NumberField;
import org.exactsys.algebra.number.Surd;
import org.exactsys.algebra.symbolic.MultivariateFraction;
import org.exactsys.algebra.text.Expression;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.PrimeField;

/** Seeded elements of each field, small enough that coincidences such as zero pivots happen. */
record Samples<E>(Field<E> field, Function<Random, E> source) {
  static final Samples<BigRational> RATIONALS =
      new Samples<>(
          BigRational.FIELD,
          random -> BigRational.of(random.nextInt(9) - 4, 1 + random.nextInt(3)));
  static final Samples<BigComplex> COMPLEX =
      new Samples<>(
          BigComplex.FIELD,
          random -> BigComplex.of(RATIONALS.next(random), RATIONALS.next(random)));
  static final Samples<Integer> RESIDUES =
      new Samples<>(PrimeField.of(101), random -> random.nextInt(101));

  static final NumberField NESTED_ROOTS = NumberField.of("sqrt(2 + sqrt(2))", "sqrt(3)");
  static final Samples<Surd> SURDS =
      RATIONALS.combinations(NESTED_ROOTS, "1", "sqrt(2)", "sqrt(6)", "sqrt(2 - sqrt(2))");
  static final Samples<MultivariateFraction<BigRational>> SYMBOLS =
      RATIONALS.combinations(
          MultivariateFraction.field(BigRational.FIELD, List.of("k", "p")),
          "1",
          "k p",
          "k/(p + 1)");

  /** Returns sums of the given formulas with small rational weights. */
  <F> Samples<F> combinations(Field<F> target, String... formulas) {
    return new Samples<>(
        target,
        random ->
            Arrays.stream(formulas)
                .map(
                    formula ->
                        Expression.parse("(" + field.format(next(random)) + ")*" + formula)
                            .evaluate(target))
                .reduce(target.zero(), target::add));
  }

  static Arbitrary<Samples<?>> everyField() {
    return Arbitraries.of(RATIONALS, COMPLEX, RESIDUES, RATIONALS.functions("z2"));
  }

  E next(Random random) {
    return source.apply(random);
  }

  Polynomial<E> polynomial(Random random, int maxDegree) {
    return Polynomial.of(
        field,
        Stream.generate(() -> next(random)).limit(1 + random.nextInt(maxDegree + 1)).toList());
  }

  Polynomial<E> nonzeroPolynomial(Random random, int maxDegree) {
    Polynomial<E> p = polynomial(random, maxDegree);
    return p.isZero() ? p.pow(0) : p;
  }

  Matrix<E> matrix(Random random, int rows, int columns) {
    return Matrix.of(
        field, rows, columns, (i, j) -> random.nextInt(3) == 0 ? field.zero() : next(random));
  }

  Samples<RationalFunction<E>> functions(String variable) {
    return new Samples<>(
        RationalFunction.field(field, variable),
        random -> RationalFunction.of(polynomial(random, 1), nonzeroPolynomial(random, 1)));
  }

  @Override
  public String toString() {
    return field.toString();
  }
}
