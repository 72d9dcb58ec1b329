package org.exactsys.cli.format;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites the notations of Fortran, Mathematica and LaTeX, and equations, as plain formulas. */
final class Notations {
  private static final Pattern FORTRAN =
      Pattern.compile("(?<=\\d\\.|\\d)[dD](?=[-+]\\d)|(?<=\\.\\d{0,40})[dD](?=\\d)");
  private static final Pattern MATHEMATICA =
      Pattern.compile(
          "(?<![\\d.])([\\d.]++)(?:``?[\\d.]*+(?:\\*\\^([-+]?\\d++))?|\\*\\^([-+]?\\d++))");
  private static final Pattern ROOT = Pattern.compile("Sqrt\\[([^\\[\\]]*+)]");
  private static final Pattern NAMED =
      Pattern.compile(
          "\\A\\s*+\\\\?\\p{L}[\\w{}]*+ *+[(\\[] *+\\p{L}_?(?:\\^[{(]?-1[})]?)?"
              + " *+[)\\]]\\s*+:?=(?!=|\\s*+0\\s*+\\z)");
  private static final Pattern EQUALS_ZERO =
      Pattern.compile("==?\\s*+0(?:\\.0*+)?\\s*+[.,;]?\\s*+\\z");

  private Notations() {}

  static String exponents(String text) {
    boolean possible = text.indexOf('D') >= 0 || text.indexOf('d') >= 0;
    return possible ? Overwriting.replace(text, FORTRAN, match -> "e") : text;
  }

  static String plain(String written) {
    String text = exponents(written);
    if (text.contains("`") || text.contains("*^")) {
      text = Overwriting.replace(text, MATHEMATICA, Notations::mathematicaNumber);
      text =
          Pattern.compile("([-+])( ++)")
              .matcher(text)
              .replaceAll(written.contains(",") ? "$0" : "$2$1");
    }
    text = Overwriting.replace(text, ROOT, match -> "sqrt(" + match.group(1) + ")");
    if (text.contains("\\") || text.contains("$") || text.contains("^{")) {
      text = Latex.plain(text);
    }
    return text.contains("=")
        ? Overwriting.erase(Overwriting.erase(text, NAMED), EQUALS_ZERO)
        : text;
  }

  private static String mathematicaNumber(MatchResult match) {
    String exponent = match.group(2) != null ? match.group(2) : match.group(3);
    return match.group(1) + (exponent == null ? "" : "e" + exponent);
  }
}
