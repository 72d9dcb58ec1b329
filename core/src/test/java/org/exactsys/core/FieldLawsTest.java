package org.exactsys.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldLawsTest {
  private static BigRational rational(Random random) {
    return BigRational.of(random.nextInt(13) - 6, 1 + random.nextInt(6));
  }

  private static BigComplex complex(Random random) {
    return BigComplex.of(rational(random), rational(random));
  }

  private static <E> void assertLaws(Field<E> field, Supplier<E> elements) {
    E a = elements.get();
    E b = elements.get();
    E c = elements.get();
    assertThat(field.add(a, field.zero())).isEqualTo(a);
    assertThat(field.multiply(a, field.one())).isEqualTo(a);
    assertThat(field.add(a, field.negate(a))).isEqualTo(field.zero());
    assertThat(field.add(field.subtract(a, b), b)).isEqualTo(a);
    assertThat(field.isZero(field.subtract(a, b))).isEqualTo(a.equals(b));
    assertThat(field.multiply(a, field.add(b, c)))
        .isEqualTo(field.add(field.multiply(b, a), field.multiply(c, a)));
    assertThat(field.multiply(field.fromInteger(-2), a)).isEqualTo(field.negate(field.add(a, a)));
    assertThat(field.multiply(field.fromRational(BigRational.of(2, 3)), field.fromInteger(3)))
        .isEqualTo(field.fromInteger(2));
    assertThat(field.fromInteger(field.characteristic())).isEqualTo(field.zero());
    assertThat(field.content(List.of(a, b))).isNotNull().isNotEqualTo(field.zero());
    E power = field.one();
    for (int exponent = 0; exponent < 7; exponent++) {
      assertThat(field.pow(a, exponent)).isEqualTo(power);
      power = field.multiply(power, a);
    }
    if (b.equals(field.zero())) {
      assertThatThrownBy(() -> field.reciprocal(b)).isInstanceOf(ArithmeticException.class);
      assertThatThrownBy(() -> field.divide(a, b)).isInstanceOf(ArithmeticException.class);
    } else {
      assertThat(field.multiply(b, field.reciprocal(b))).isEqualTo(field.one());
      assertThat(field.multiply(b, field.divide(a, b))).isEqualTo(a);
    }
  }

  @Property(seed = "1")
  void rationalsAreAField(@ForAll long seed) {
    Random random = new Random(seed);
    assertLaws(BigRational.FIELD, () -> rational(random));
  }

  @Property(seed = "2")
  void complexRationalsAreAField(@ForAll long seed) {
    Random random = new Random(seed);
    assertLaws(BigComplex.FIELD, () -> complex(random));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 65537, Integer.MAX_VALUE})
  void residuesAreAField(int prime) {
    Random random = new Random(prime);
    PrimeField field = PrimeField.of(prime);
    for (int i = 0; i < 30; i++) {
      assertLaws(field, () -> random.nextInt(prime));
    }
    assertThat(field.characteristic()).isEqualTo(prime);
    assertThat(field.symbol("I")).isEmpty();
    assertThat(field)
        .isEqualTo(PrimeField.of(prime))
        .hasSameHashCodeAs(PrimeField.of(prime))
        .isNotEqualTo(PrimeField.of(3))
        .isNotEqualTo(BigRational.FIELD)
        .hasToString("GF(" + prime + ")");
  }

  @Test
  void refusesWhatIsNotDefined() {
    assertThatThrownBy(() -> PrimeField.of(561)).hasMessageContaining("not prime");
    assertThatThrownBy(() -> BigRational.FIELD.pow(BigRational.ONE, -1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> PrimeField.of(7).fromRational(BigRational.of(1, 14)))
        .isInstanceOf(ArithmeticException.class);
  }

  @Property(seed = "3")
  void theOrderIsThatOfTheCrossProducts(@ForAll byte a, @ForAll byte b) {
    BigRational x = BigRational.of(a, 6);
    BigRational y = BigRational.of(b, 4);
    assertThat(BigRational.FIELD.signum(x)).isEqualTo(Integer.signum(a));
    assertThat(BigRational.FIELD.compare(x, y)).isEqualTo(Integer.signum(4 * a - 6 * b));
    assertThat(BigRational.FIELD.abs(x)).isEqualTo(BigRational.of(Math.abs(a), 6));
    assertThat(x.equals(y)).isEqualTo(4 * a == 6 * b);
    assertThat(BigRational.parse(BigRational.FIELD.format(x))).isEqualTo(x).hasSameHashCodeAs(x);
  }

  @Property(seed = "4")
  void theContentLeavesCoprimeIntegers(@ForAll long seed) {
    BigRational factor = rational(new Random(seed));
    List<BigRational> values =
        Stream.of(6, -10, 0, 15).map(k -> factor.multiply(BigRational.of(k))).toList();
    BigRational content = factor.isZero() ? BigRational.ONE : factor.abs();
    assertThat(BigRational.FIELD.content(values)).isEqualTo(content);
    assertThat(
            BigComplex.FIELD.content(
                List.of(
                    BigComplex.of(values.get(0), values.get(1)),
                    BigComplex.of(values.get(2), values.get(3)))))
        .isEqualTo(BigComplex.of(content));
  }

  @Property(seed = "5")
  void squareRootsAreFoundOnlyOfSquares(@ForAll long seed) {
    BigRational root = rational(new Random(seed)).abs();
    BigRational square = root.pow(2);
    assertThat(BigRational.FIELD.squareRoot(square)).contains(root);
    assertThat(BigComplex.FIELD.squareRoot(BigComplex.of(square))).contains(BigComplex.of(root));
    assertThat(BigComplex.FIELD.squareRoot(BigComplex.of(square.negate())))
        .contains(BigComplex.of(BigRational.ZERO, root));
    if (!root.isZero()) {
      assertThat(BigRational.FIELD.squareRoot(square.negate())).isEmpty();
      assertThat(BigRational.FIELD.squareRoot(square.add(square))).isEmpty();
      assertThat(BigComplex.FIELD.squareRoot(BigComplex.of(square, square))).isEmpty();
    }
  }

  @Property(seed = "6")
  void aNumberTimesItsConjugateIsItsSquaredModulus(@ForAll long seed) {
    BigComplex z = complex(new Random(seed));
    assertThat(z.multiply(z.conjugate())).isEqualTo(BigComplex.of(z.absSquared()));
    assertThat(z.isZero()).isEqualTo(z.absSquared().isZero());
    assertThat(z.isReal()).isEqualTo(z.subtract(z.conjugate()).isZero());
  }

  @Test
  void onlyTheComplexFieldKnowsTheImaginaryUnit() {
    assertThat(BigComplex.FIELD.symbol("I").map(i -> i.multiply(i)))
        .contains(BigComplex.ONE.negate());
    assertThat(BigComplex.FIELD.symbol("x")).isEmpty();
    assertThat(BigRational.FIELD.symbol("I")).isEmpty();
    assertThat(List.of(BigRational.FIELD, BigComplex.FIELD)).hasToString("[Q, Q(I)]");
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,0",
    "-2,0,-2",
    "0,1,I",
    "0,-1,-I",
    "0,-1/2,-1/2*I",
    "1,1,1 + I",
    "3/5,-4/5,3/5 - 4/5*I"
  })
  void complexNumbersPrintAsFormulas(String real, String imaginary, String formula) {
    assertThat(
            BigComplex.FIELD.format(
                BigComplex.of(BigRational.parse(real), BigRational.parse(imaginary))))
        .isEqualTo(formula);
  }
}
