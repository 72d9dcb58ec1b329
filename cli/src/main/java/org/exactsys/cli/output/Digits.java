package org.exactsys.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsys.algebra.Polynomial;
import org.exactsys.algebra.number.RealAlgebraic;
import org.exactsys.core.BigRational;

/** Writes numbers that may be irrational, with so many significant digits. */
public record Digits(int count) {
  private static final int LONGEST_FORMULA = 80;
  private static final int MOST_PADDING = 6;

  /** Returns a rounded result, with an exponent only where it saves zeros. */
  public static String decimal(BigDecimal value) {
    return value.signum() == 0
        ? "0"
        : value.scale() >= 0 && value.scale() - value.precision() < MOST_PADDING
            ? value.toPlainString()
            : value.toString().replace('E', 'e');
  }

  public String decimal(RealAlgebraic value) {
    return decimal(value.toBigDecimal(new MathContext(count)));
  }

  /** Returns the decimal, after the exact formula if there is a short one. */
  public String text(RealAlgebraic value) {
    Optional<BigRational> rational = value.rational();
    if (rational.isPresent() && rational.get().toString().length() <= MOST_PADDING) {
      return rational.get().toString();
    }
    BigDecimal rounded = value.toBigDecimal(new MathContext(count));
    if (rational.equals(Optional.of(BigRational.from(rounded)))) {
      return decimal(rounded.stripTrailingZeros());
    }
    String decimal = "~" + decimal(rounded);
    return value
        .formula()
        .filter(formula -> formula.length() <= LONGEST_FORMULA)
        .map(formula -> formula + " (" + decimal + ")")
        .orElse(decimal);
  }

  /** Returns a string for a rational number, and an object that defines any other. */
  public Object json(RealAlgebraic value) {
    Polynomial<BigRational> minimal = value.minimalPolynomial();
    if (minimal.degree() == 1) {
      return value.rational().orElseThrow();
    }
    RealAlgebraic.Bounds alone = value.isolatingInterval();
    Map<String, Object> object =
        Json.object(
            "decimal",
            decimal(value),
            "polynomial",
            minimal.coefficients(),
            "interval",
            List.of(alone.low(), alone.high()));
    value.formula().ifPresent(formula -> object.put("exact", formula));
    return object;
  }

  /** Returns an end of an interval, which may be infinite, for programs or for people. */
  public Object end(Optional<RealAlgebraic> value, String infinity, boolean json) {
    return value.map(finite -> json ? json(finite) : text(finite)).orElse(infinity);
  }
}
