package org.exactsys.algebra.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.exactsys.algebra.Matrix;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.BigComplex;
import org.exactsys.core.BigRational;
import org.exactsys.core.Rounding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (z+0.1)(z+0.3)          | x^2 + 2/5*x + 3/100
          1 - 0.9*z**-1           | x - 9/10
          1 - 2/z                 | x - 2
          1 + 0z^-1               | 1
          1 -0.9 0.2              | x^2 - 9/10*x + 1/5
          [1, -9/10, 2e-1]        | x^2 - 9/10*x + 1/5
          {1; .5; 2.}             | x^2 + 1/2*x + 2
          z -1                    | x - 1
          -z^2 + 1/2z             | -x^2 + 1/2*x
          z² + z⁻¹                | x^3 + 1
          2^3^2 s + sqrt(9/4)     | 512*x + 3/2
          0 0 0                   | 0
          """)
  void readsPolynomials(String text, String expected) {
    assertThat(Polynomial.parse(text)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (z+1)(z+2        | 6  | never closed
          z+1)             | 4  | closes nothing
          z^2 +            | 6  | text ends
          1 NaN 2          | 3  | not a finite
          z/(1-1)          | 2  | division by zero
          z^0.5            | 3  | integer
          z + s            | 5  | second variable
          z + 1/(z+1)(z+2) | 12 | above or below
          1 - 0.9 0.2      | 1  | one entry or two
          1,0 -0,5         | 5  | decimal commas
          1.2.3            | 4  | decimal point
          [1 2 ... 3]      | 6  | left out
          1/(z+1)          | 1  | not a quotient
          z + I            | 5  | real number
          z^1000000000+1   | 1  | limit
          1 1e999999999    | 3  | limit
          1 1e99999999999  | 3  | limit
          z+9^9^9^9        | 5  | limit
          (z+1e90)^1100    | 2  | limit
          """)
  void errorsNameTheCauseAndTheColumn(String text, int column, String cause) {
    assertThatThrownBy(() -> Polynomial.parse(text))
        .isInstanceOf(ParseException.class)
        .hasMessageContaining("column " + column + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void limitsAreReachedButNotPassed() {
    assertThat(Polynomial.parse("(".repeat(200) + "z" + ")".repeat(200)).degree()).isEqualTo(1);
    assertThat(Polynomial.parse("z^10000 + 1e99999").degree()).isEqualTo(10_000);
    String delays =
        IntStream.rangeClosed(0, 10_000)
            .mapToObj(k -> "0.123456789012345z^-" + k)
            .collect(Collectors.joining("+"));
    assertThat(Polynomial.parse(delays).degree()).isEqualTo(10_000);
    for (String text :
        List.of(
            "(".repeat(201) + "z" + ")".repeat(201), "1 ".repeat(10_002), "7".repeat(100_002))) {
      assertThatThrownBy(() -> Polynomial.parse(text)).hasMessageContaining("limit");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (z-2)/((z-2)(z-3))          | x - 2   | x^2 - 5*x + 6
          s/(s(s+1))                  | x       | x^2 + x
          1/(s+1) + 2/(s+1)           | 3       | x + 1
          (2/(s-1))/(1 + 2/(s-1))     | 2       | x + 1
          z^-1/(1 - 2z^-1)            | 1       | x - 2
          """)
  void quotientsKeepWhatWasWrittenAboveAndBelow(String text, String numerator, String denominator) {
    Expression.Quotient<BigRational> quotient =
        Expression.parse(text).toQuotient(BigRational.FIELD);
    assertThat(quotient.numerator()).hasToString(numerator);
    assertThat(quotient.denominator()).hasToString(denominator);
  }

  @Test
  void roundsNumbersAsWritten() {
    assertThat(
            Expression.parse("(z - 0.3)^2 + 1/3")
                .rounded(Rounding.fixedPoint(2))
                .toPolynomial(BigRational.FIELD))
        .isEqualTo(Polynomial.parse("(z - 1/4)^2 + 1/4"));
  }

  @Test
  void readsMatricesInEitherStyle() {
    assertThat(Matrix.parse("[0 1; -2 -3]"))
        .isEqualTo(Matrix.parse("[[0,1],\n [-2,-3]]"))
        .isEqualTo(Matrix.parse("0 1\n-2 -3\n"));
    assertThat(Matrix.parse("[[], []]")).isEqualTo(Matrix.zero(BigRational.FIELD, 2, 0));
    assertThatThrownBy(() -> Matrix.parse("[1 2;\n 3]"))
        .hasMessageContaining("line 2, column 2: row 2");
  }

  @Provide
  Arbitrary<String> noise() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "z", "z", "s", "I", "0", "1", "2", "17", ".", "e", "+", "-", "*", "/", "^", "(", ")",
            "(z+1)", "[", "]", ",", ";", " ", " ", "\n", "sqrt(", "²", "⁻", "1e400", "{", "}");
    return Arbitraries.oneOf(
        pieces.list().ofMaxSize(10).map(list -> String.join("", list)),
        Arbitraries.strings().ofMaxLength(6));
  }

  @Property(seed = "1", tries = 20_000)
  void anyTextGivesValueOrParseError(@ForAll("noise") String text) {
    try {
      Polynomial<BigComplex> p = Polynomial.parse(text, BigComplex.FIELD);
      assertThat(p.degree()).isBetween(-1, Limits.DEGREE);
    } catch (ParseException e) {
      assertThat(e.column()).isBetween(1, text.length() + 1);
    }
  }
}
