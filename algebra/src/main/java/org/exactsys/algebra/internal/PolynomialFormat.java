package org.exactsys.algebra.internal;

import java.util.ArrayList;
import java.util.List;
import org.exactsys.algebra.Polynomial;
import org.exactsys.core.internal.Interrupts;

/** Writes formulas with explicit operators and only the parentheses that they need. */
public final class PolynomialFormat {
  private PolynomialFormat() {}

  public static <E> String of(Polynomial<E> p, String variable) {
    List<String> terms = new ArrayList<>();
    for (int power = p.degree(); power >= 0; power--) {
      if (!p.field().isZero(p.coefficient(power))) {
        terms.add(term(p.field().format(p.coefficient(power)), power(variable, power)));
      }
    }
    return sum(terms);
  }

  /** Returns a power of a variable, which is empty for the exponent zero. */
  public static String power(String variable, int exponent) {
    return exponent == 0 ? "" : exponent == 1 ? variable : variable + "^" + exponent;
  }

  public static String term(String coefficient, String monomial) {
    if (monomial.isEmpty()) {
      return coefficient;
    }
    return switch (coefficient) {
      case "1" -> monomial;
      case "-1" -> "-" + monomial;
      default -> enclosedIfHolding(coefficient, "+-") + "*" + monomial;
    };
  }

  public static String sum(List<String> terms) {
    StringBuilder text = new StringBuilder();
    for (String term : terms) {
      Interrupts.check();
      if (text.isEmpty()) {
        text.append(term);
      } else {
        text.append(term.startsWith("-") ? " - " + term.substring(1) : " + " + term);
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  public static String quotient(String numerator, String denominator) {
    return denominator.equals("1")
        ? numerator
        : enclosedIfHolding(numerator, "+-") + "/" + enclosedIfHolding(denominator, "+-*/");
  }

  private static String enclosedIfHolding(String formula, String operators) {
    int depth = 0;
    for (int i = 0; i < formula.length(); i++) {
      char c = formula.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (i > 0 && depth == 0 && operators.indexOf(c) >= 0) {
        return "(" + formula + ")";
      }
    }
    return formula;
  }
}
