package org.exactsys.realization.response;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.exactsys.algebra.internal.PolynomialFormat;

/** Puts formulas together with the parentheses that they need. */
final class Formulas {
  /** The name of the root that a sum runs over. */
  static final String ROOT = "r";

  private static final Pattern ATOM = Pattern.compile("\\w+|sqrt\\(\\d+\\)");

  private Formulas() {}

  static String power(String base, String exponent) {
    return exponent.equals("1") || base.equals("1")
        ? base
        : (ATOM.matcher(base).matches() ? base : "(" + base + ")") + "^" + exponent;
  }

  /** Keeps a fraction above the line in parentheses, since a/b/c is easy to misread. */
  static String quotient(String above, String below) {
    boolean fraction = above.matches("-?\\d+/\\d+");
    return PolynomialFormat.quotient(
        fraction ? above.replaceFirst("^(-?)(.*)", "$1($2)") : above, below);
  }

  /** Multiplies a coefficient by factors that are not sums and have no sign. */
  static String product(String coefficient, String... factors) {
    return PolynomialFormat.term(
        coefficient,
        Arrays.stream(factors)
            .filter(factor -> !factor.equals("1"))
            .collect(Collectors.joining("*")));
  }
}
