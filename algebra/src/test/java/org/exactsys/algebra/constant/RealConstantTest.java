package org.exactsys.algebra.constant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.RationalFunction;
import org.exactsys.algebra.enclosed.LazyReal;
import org.exactsys.algebra.enclosed.PositiveRoots;
import org.exactsys.algebra.number.ExtensionField;
import org.exactsys.algebra.number.Factoring;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.algebra.symbolic.MultivariateFraction;
import org.exactsys.algebra.text.Expression;
import org.exactsys.algebra.text.ParseException;
import org.exactsys.core.BigRational;
import org.exactsys.core.OrderedField;
import org.exactsys.core.UndecidedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealConstantTest {
  private static final OrderedField<RealConstant> R = RealConstant.FIELD;
  private static final List<String> ATOMS =
      List.of("pi", "exp(-1/3)", "cos(0.3)", "sin(0.3)", "sqrt(2)", "log(3)", "2/7", "tan(pi/7)");

  private static RealConstant atom(int index) {
    return RealConstant.parse(ATOMS.get(index));
  }

  private static Polynomial<RealConstant> polynomial(String text) {
    return Polynomial.parse(text, R);
  }

  @Property(seed = "1", tries = 60)
  void identitiesAreShownAndNearMissesAreNot(
      @ForAll @Size(3) List<@IntRange(max = 7) Integer> picks) {
    RealConstant a = atom(picks.get(0));
    RealConstant b = R.add(atom(picks.get(1)), R.one());
    RealConstant c = atom(picks.get(2));
    RealConstant left = R.divide(R.subtract(R.pow(a, 2), R.pow(b, 2)), R.multiply(R.add(a, b), c));
    RealConstant right = R.subtract(R.divide(a, c), R.divide(b, c));
    assertThat(left).isEqualTo(right).hasSameHashCodeAs(right);
    assertThat(R.compare(left, R.add(right, RealConstant.parse("exp(-700)")))).isEqualTo(-1);
    assertThat(RealConstant.parse(left.formula().orElseThrow())).isEqualTo(right);
  }

  @ParameterizedTest
  @CsvSource({
    "sin(1)^2 + cos(1)^2, 1", "exp(2)*exp(-2), 1", "cos(2*pi/3), -1/2", "sin(pi/4)*sqrt(2), 1",
        "tan(pi/3)^2, 3",
    "cos(2*pi*12000/48000), 0", "cos(0.4*pi) - sin(0.1*pi), 0", "sin(-2) + sin(2) + ln(1), 0",
        "sqrt(4*pi^2)/π, 2", "sqrt(pi)^2/pi, 1"
  })
  void knownRelationsGiveRationals(String formula, String value) {
    assertThat(RealConstant.parse(formula).rational()).contains(BigRational.parse(value));
  }

  @ParameterizedTest
  @CsvSource({
    "0.01/pi, 1/(100*pi)",
    "(pi/2 + 1/3)/(pi + 1), (3*pi + 2)/(6*pi + 6)",
    "pi/2, 1/2*pi"
  })
  void aFormulaHasOneFractionLine(String typed, String written) {
    assertThat(RealConstant.parse(typed).formula()).contains(written);
  }

  @Test
  void digitsAreThoseOfTheTables() {
    assertThat(RealConstant.parse("exp(pi*sqrt(163))").value().toBigDecimal(32))
        .hasToString("262537412640768743.99999999999925");
    assertThat(RealConstant.parse("exp(pi*sqrt(163))").rational()).isEmpty();
    assertThat(RealConstant.parse("log(10)*sin(-1)").value().toBigDecimal(9))
        .hasToString("-1.93755855");
    assertThat(RealConstant.of(RealConstant.parse("pi").value()))
        .hasToString("3.1415926535897932385...");
  }

  @Test
  void aHiddenIdentityIsUndecided() {
    assertThatThrownBy(() -> R.signum(RealConstant.parse("log(6) - log(2) - log(3)")))
        .isInstanceOf(UndecidedException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "log(-pi), positive",
    "tan(pi/2), infinite",
    "1/(pi - pi), division by zero",
    "exp(1e7), limit",
    "e^pi, exp(",
    "2^pi, integer",
    "cos 1, (",
    "abs(1), sign"
  })
  void badFormulasAreRefused(String formula, String cause) {
    assertThatThrownBy(() -> RealConstant.parse(formula))
        .isInstanceOf(ParseException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void constantsServeInTheFieldsBuiltOnThem() {
    Expression formula =
        Expression.parse("a*k + cos(1)").with(Map.of("a", Expression.of(R, atom(0))));
    assertThat(formula.isTranscendental()).isTrue();
    assertThat(formula.evaluate(RationalFunction.field(R, "k")).numerator())
        .isEqualTo(polynomial("pi*x + cos(1)"));
    assertThat(formula.evaluate(MultivariateFraction.field(R, List.of("k"))))
        .hasToString("pi*k + cos(1)");
    assertThat(Expression.parse("exp(I*pi)").evaluate(ExtensionField.complex(R)))
        .isEqualTo(polynomial("-1"));
    assertThat(
            Expression.polynomial(List.of(formula, formula), "z")
                .withConstants(any -> BigRational.ONE)
                .isTranscendental())
        .isFalse();
    assertThatThrownBy(() -> formula.evaluate(RationalFunction.field(BigRational.FIELD, "k")))
        .isInstanceOf(ParseException.class);
    assertThatThrownBy(() -> RealAlgebraic.of(R, atom(0))).hasMessageContaining("algebraic");
  }

  @Property(seed = "2", tries = 25)
  void rootsAndCommonFactorsAreThoseBuiltIn(
      @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 7) Integer> picks) {
    List<Polynomial<RealConstant>> factors =
        picks.stream().map(pick -> polynomial("x - " + ATOMS.get(pick))).toList();
    Polynomial<RealConstant> p =
        factors.stream().reduce(polynomial("x^2 + pi"), Polynomial::multiply);
    List<RealConstant> roots =
        picks.stream().distinct().map(RealConstantTest::atom).sorted(R::compare).toList();
    List<LazyReal> found = PositiveRoots.of(p);
    assertThat(found).hasSameSizeAs(roots);
    for (int i = 0; i < roots.size(); i++) {
      assertThat(found.get(i).toBigDecimal(30)).isEqualTo(roots.get(i).value().toBigDecimal(30));
      assertThat(found.get(i).evaluate(p).signum()).isZero();
    }
    assertThat(p.gcd(factors.get(0).multiply(polynomial("x^2 - 1")))).isEqualTo(factors.get(0));
    assertThat(
            Factoring.withinLimits(p.shift(1)).factors().stream()
                .map(f -> f.polynomial().pow(f.multiplicity()))
                .reduce(Polynomial::multiply))
        .contains(p.shift(1));
  }
}
