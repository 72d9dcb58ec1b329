package org.exactsys.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.exactsys.algebra.number.ExtensionField;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.algebra.symbolic.MultivariateFraction;
import org.exactsys.algebra.text.Expression;
import org.exactsys.core.Field;

class FieldLawsTest {
  @Provide
  Arbitrary<Samples<?>> fields() {
    return Arbitraries.oneOf(
        Samples.everyField(),
        Arbitraries.of(
            Samples.SURDS,
            Samples.SYMBOLS,
            Samples.RATIONALS.combinations(RealAlgebraic.FIELD, "1", "sqrt(5)"),
            Samples.RATIONALS.combinations(
                ExtensionField.of(Polynomial.of(2, 0, 1, 1), "r"), "1", "r", "r^2"),
            Samples.RATIONALS.combinations(
                ExtensionField.complex(Samples.NESTED_ROOTS), "sqrt(2)", "sqrt(-3)"),
            Samples.RATIONALS.combinations(
                MultivariateFraction.field(Samples.NESTED_ROOTS, List.of("k", "p")),
                "sqrt(2)",
                "k/(p + 1)"),
            Samples.COMPLEX.functions("s"),
            Samples.RESIDUES.functions("t"),
            Samples.RATIONALS.functions("z2").functions("z1")));
  }

  @Property(seed = "1", tries = 500)
  <E> void axiomsHold(@ForAll("fields") Samples<E> samples, @ForAll long seed) {
    Random random = new Random(seed);
    Field<E> f = samples.field();
    E a = samples.next(random);
    E b = samples.next(random);
    E c = samples.next(random);
    assertThat(f.add(a, b)).isEqualTo(f.add(b, a)).hasSameHashCodeAs(f.add(b, a));
    assertThat(f.multiply(a, b)).isEqualTo(f.multiply(b, a));
    assertThat(f.add(f.add(a, b), c)).isEqualTo(f.add(a, f.add(b, c)));
    assertThat(f.multiply(f.multiply(a, b), c)).isEqualTo(f.multiply(a, f.multiply(b, c)));
    assertThat(f.multiply(a, f.add(b, c))).isEqualTo(f.add(f.multiply(a, b), f.multiply(a, c)));
    assertThat(f.add(a, f.zero())).isEqualTo(a);
    assertThat(f.multiply(a, f.one())).isEqualTo(a);
    assertThat(f.multiply(a, f.zero())).isEqualTo(f.zero());
    assertThat(f.subtract(a, a)).isEqualTo(f.zero());
    assertThat(f.pow(a, 3)).isEqualTo(f.multiply(a, f.multiply(a, a)));
    assertThat(f.add(f.fromInteger(-7), f.fromInteger(8))).isEqualTo(f.one());
    assertThat(f.isZero(f.content(List.of(a, b, f.zero())))).isFalse();
    if (f.isZero(a)) {
      assertThatThrownBy(() -> f.reciprocal(a)).isInstanceOf(ArithmeticException.class);
    } else {
      assertThat(f.multiply(f.divide(b, a), a)).isEqualTo(b);
    }
  }

  @Property(seed = "2")
  <E> void whatIsPrintedIsReadBack(@ForAll("fields") Samples<E> samples, @ForAll long seed) {
    Random random = new Random(seed);
    Field<E> field = samples.field();
    E element = samples.next(random);
    Polynomial<E> polynomial = samples.polynomial(random, 3);
    Matrix<E> matrix = samples.matrix(random, 1 + random.nextInt(2), 2);
    assertThat(Expression.parse(field.format(element)).evaluate(field)).isEqualTo(element);
    assertThat(Expression.parse(polynomial.toString()).toPolynomial(field)).isEqualTo(polynomial);
    assertThat(Matrix.parse(matrix.toString(), field)).isEqualTo(matrix);
  }
}
