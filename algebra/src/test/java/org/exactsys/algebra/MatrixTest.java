package org.exactsys.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.exactsys.core.BigRational;
import org.exactsys.core.Field;
import org.exactsys.core.internal.Primes;
import org.junit.jupiter.api.Test;

class MatrixTest {
  @Provide
  Arbitrary<Samples<?>> fields() {
    return Samples.everyField();
  }

  @Property(seed = "1")
  <E> void kernelAndSolutionSatisfyTheirEquations(
      @ForAll("fields") Samples<E> samples, @ForAll long seed) {
    Random random = new Random(seed);
    int inner = random.nextInt(4);
    Matrix<E> a =
        samples
            .matrix(random, random.nextInt(4), inner)
            .multiply(samples.matrix(random, inner, random.nextInt(5)));
    Matrix<E> kernel = a.kernel();
    assertThat(a.multiply(kernel).isZero()).isTrue();
    assertThat(kernel.rank()).isEqualTo(kernel.columnCount()).isEqualTo(a.columnCount() - a.rank());
    assertThat(a.rank()).isEqualTo(a.transpose().rank()).isLessThanOrEqualTo(inner);
    Matrix<E> right = a.multiply(samples.matrix(random, a.columnCount(), 2));
    assertThat(a.multiply(a.solve(right).orElseThrow())).isEqualTo(right);
  }

  @Property(seed = "2")
  <E> void determinantsMultiplyAndGiveTheCharacteristicPolynomial(
      @ForAll("fields") Samples<E> samples, @ForAll long seed) {
    Random random = new Random(seed);
    Field<E> f = samples.field();
    int n = random.nextInt(4);
    Matrix<E> a = samples.matrix(random, n, n);
    Matrix<E> b = samples.matrix(random, n, n);
    E x = samples.next(random);
    assertThat(a.multiply(b).determinant()).isEqualTo(f.multiply(a.determinant(), b.determinant()));
    assertThat(a.characteristicPolynomial().evaluate(x))
        .isEqualTo(Matrix.identity(f, n).scale(x).subtract(a).determinant());
    assertThat(a.inverse().map(a::multiply))
        .isEqualTo(
            f.isZero(a.determinant()) ? Optional.empty() : Optional.of(Matrix.identity(f, n)));
  }

  @Test
  void errorsQuoteTheSizes() {
    Matrix<BigRational> wide = Matrix.parse("[1 2 3; 4 5 6]");
    assertThatThrownBy(() -> wide.multiply(wide)).hasMessageContaining("2 by 3 and 2 by 3");
    assertThatThrownBy(wide::determinant).hasMessageContaining("square");
  }

  @Property(seed = "3")
  void modularCharacteristicPolynomialIsTheGenericOne(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(10);
    BigRational scale =
        BigRational.of(random.nextLong(), random.nextBoolean() ? Primes.first().value() : 10);
    Matrix<BigRational> a = Samples.RATIONALS.matrix(random, n, n).scale(scale);
    assertThat(ModularCharacteristicPolynomial.of(a))
        .isEqualTo(CharacteristicPolynomial.generic(a));
  }
}
