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

  @Property(seed = "9", tries = 100)
  void theModularEchelonFormIsTheGenericOne(@ForAll long seed) {
    Random random = new Random(seed);
    int inner = random.nextInt(9);
    // A multiple of the first prime makes that prime unlucky.
    Matrix<BigRational> right =
        Samples.RATIONALS
            .matrix(random, inner, 8)
            .map(
                BigRational.FIELD,
                x ->
                    random.nextInt(3) == 0
                        ? x.multiply(BigRational.of(Primes.first().value()))
                        : x);
    Matrix<BigRational> a =
        random.nextBoolean() ? right : Samples.RATIONALS.matrix(random, 7, inner).multiply(right);
    Echelon<BigRational> generic = new Elimination<>(a).reduced();
    assertThat(ModularEchelon.of(a)).isEqualTo(generic);
    assertThat(ModularEchelon.rank(a)).isEqualTo(generic.pivots().size());
  }

  @Property(seed = "10", tries = 15)
  void theInterpolatedEchelonFormIsTheGenericOne(@ForAll long seed) {
    Random random = new Random(seed);
    Samples<RationalFunction<BigRational>> functions = Samples.RATIONALS.functions("t");
    int inner = random.nextInt(4);
    Matrix<RationalFunction<BigRational>> rows = functions.matrix(random, inner, 6);
    Matrix<RationalFunction<BigRational>> a = functions.matrix(random, 7, inner).multiply(rows);
    assertThat(Echelon.of(a)).isEqualTo(new Elimination<>(a).reduced());
    Matrix<RationalFunction<BigRational>> shortRows =
        BlockMatrices.beside(Matrix.identity(a.field(), inner), rows);
    Matrix<RationalFunction<BigRational>> b =
        functions.matrix(random, 7, inner).multiply(shortRows);
    assertThat(InterpolatedEchelon.of(b)).contains(new Elimination<>(b).reduced());
  }
}
