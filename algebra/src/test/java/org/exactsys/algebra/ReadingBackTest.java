package org.exactsys.algebra;

import static org.assertj.core.api.Assertions.assertThat;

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

class ReadingBackTest {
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
