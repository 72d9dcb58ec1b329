package org.exactsys.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.algebra.number.ExtensionField;
import org.exactsys.algebra.number.NumberField;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.algebra.symbolic.MultivariateFraction;
import org.exactsys.algebra.text.Expression;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.PrimeField;
import org.junit.jupiter.api.Test;

class FieldLawsTest {
  private static final Field<BigRational> Q = BigRational.FIELD;
  private static final NumberField NESTED = NumberField.of("sqrt(2 + sqrt(2))", "sqrt(3)");

  /** Elements are the formula with rational numbers for its three marks. */
  record Sample<E>(Field<E> field, String formula) {
    void check(List<BigRational> numbers) {
      List<E> elements =
          IntStream.range(0, 3)
              .mapToObj(
                  k ->
                      Expression.parse(
                              formula.formatted(numbers.subList(3 * k, 3 * k + 3).toArray()))
                          .evaluate(field))
              .toList();
      FieldLaws.check(field, elements.get(0), elements.get(1), elements.get(2));
    }
  }

  @Provide
  Arbitrary<Sample<?>> fields() {
    return Arbitraries.of(
        new Sample<>(Q, "%s"),
        new Sample<>(BigComplex.FIELD, "%s + (%s)*I"),
        new Sample<>(PrimeField.of(101), "%s"),
        new Sample<>(NESTED, "%s + (%s)*sqrt(6) + (%s)*sqrt(2 - sqrt(2))"),
        new Sample<>(RealAlgebraic.FIELD, "%s + (%s)*sqrt(5)"),
        new Sample<>(ExtensionField.of(Polynomial.of(2, 0, 1, 1), "r"), "%s + (%s)*r + (%s)*r^2"),
        new Sample<>(ExtensionField.complex(NESTED), "(%s)*sqrt(2) + (%s)*sqrt(-3)"),
        new Sample<>(RationalFunction.field(Q, "z2"), "(%s + (%s)*z2)/(z2 + %s)"),
        new Sample<>(RationalFunction.field(BigComplex.FIELD, "s"), "(%s + (%s)*s)/(s + (%s)*I)"),
        new Sample<>(RationalFunction.field(PrimeField.of(101), "t"), "(%s + (%s)*t)/(t + %s)"),
        new Sample<>(
            RationalFunction.field(RationalFunction.field(Q, "z2"), "z1"),
            "(%s + (%s)*z1/z2)/(z1 + (%s)*z2)"),
        new Sample<>(
            MultivariateFraction.field(Q, List.of("k", "p")), "%s + (%s)*k*p + k/(p + %s)"),
        new Sample<>(
            MultivariateFraction.field(NESTED, List.of("k", "p")),
            "(%s)*sqrt(2) + (%s)*k/(p + 1)"));
  }

  @Provide
  Arbitrary<List<BigRational>> numbers() {
    return Exact.rationals().list().ofSize(9);
  }

  @Property(seed = "1", tries = 500)
  void everyFieldObeysThem(
      @ForAll("fields") Sample<?> sample, @ForAll("numbers") List<BigRational> numbers) {
    sample.check(numbers);
  }

  @Test
  void aRingThatIsNoFieldIsCaught() {
    Field<Polynomial<BigRational>> reducible = ExtensionField.of(Polynomial.of(1, 0, -1), "r");
    assertThatThrownBy(
            () ->
                FieldLaws.check(
                    reducible, Polynomial.of(1, 0, 0), Polynomial.of(2), Polynomial.of(3)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("a 1 = a");
  }
}
