package org.exactsys.cli.output;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes the library's formulas, matrices and plain text in LaTeX. It needs the package amsmath.
 */
public final class Typesetting {
  private static final Pattern TOKEN =
      Pattern.compile("\\d++(?:\\.\\d++)?(?:e[-+]?\\d++)?|\\p{L}[\\p{L}\\d_]*+|\\S");
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}++)_?+(.*)");
  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψω";
  private static final List<String> GREEK_NAMES =
      List.of(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega"
              .split(" ", -1));

  /** A piece of a formula, with and without the parentheses that it was written in. */
  private record Piece(String whole, String bare) {
    Piece(String whole) {
      this(whole, whole);
    }
  }

  private final Deque<String> tokens;

  private Typesetting(String formula) {
    this.tokens =
        TOKEN
            .matcher(formula)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Takes a formula with explicit operators. A leading ~ marks a rounded value. */
  public static String formula(String formula) {
    return formula.startsWith("~")
        ? "{\\approx}" + formula(formula.substring(1))
        : new Typesetting(formula).sum();
  }

  /** Returns an array, since the matrices of amsmath stop at ten columns. */
  public static String matrix(List<List<String>> rows) {
    return "\\left["
        + array(
            rows.stream().map(row -> row.stream().map(Typesetting::formula).toList()).toList(), "c")
        + "\\right]";
  }

  /** Takes cells that are LaTeX already. */
  public static String array(List<List<String>> rows, String alignment) {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    return rows.stream()
        .map(row -> "  " + String.join(" & ", row))
        .collect(
            Collectors.joining(
                " \\\\\n",
                "\\begin{array}{" + alignment.repeat(Math.max(width, 1)) + "}\n",
                "\n\\end{array}"));
  }

  /** Returns text for use in a formula, with no character that LaTeX would obey. */
  public static String text(String text) {
    StringBuilder safe = new StringBuilder("\\text{");
    text.codePoints()
        .forEach(
            c ->
                safe.append(
                    switch (c) {
                      case '\\' -> "\\textbackslash{}";
                      case '^' -> "\\textasciicircum{}";
                      case '~' -> "\\textasciitilde{}";
                      case '<' -> "\\textless{}";
                      case '>' -> "\\textgreater{}";
                      case '{', '}', '$', '&', '#', '%', '_' -> "\\" + (char) c;
                      default -> Character.isISOControl(c) ? " " : Character.toString(c);
                    }));
    return safe.append('}').toString();
  }

  private boolean accept(String token) {
    return token.equals(tokens.peek()) && tokens.remove().equals(token);
  }

  private String sum() {
    StringBuilder sum = new StringBuilder(accept("-") ? "-" : "").append(product());
    while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
      sum.append(' ').append(tokens.remove()).append(' ').append(product());
    }
    return sum.toString();
  }

  private String product() {
    Piece product = power();
    while (true) {
      if (accept("/")) {
        product = new Piece("\\frac{" + product.bare + "}{" + power().bare + "}");
      } else if (accept("*")) {
        String next = power().whole;
        product =
            new Piece(
                product.whole + (Character.isDigit(next.charAt(0)) ? " \\cdot " : "\\,") + next);
      } else {
        return product.whole;
      }
    }
  }

  private Piece power() {
    Piece base = atom();
    return accept("^") ? new Piece(base.whole + "^{" + atom().bare + "}") : base;
  }

  private Piece atom() {
    if (accept("(")) {
      String inner = arguments().get(0);
      return new Piece("\\left(" + inner + "\\right)", inner);
    }
    String token = tokens.remove();
    if (Character.isDigit(token.charAt(0))) {
      return new Piece(token.replaceFirst("e\\+?(.*)", " \\\\times 10^{$1}"));
    }
    return new Piece(accept("(") ? function(token, arguments()) : name(token));
  }

  private List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (accept(","));
    tokens.remove();
    return arguments;
  }

  private static String function(String name, List<String> arguments) {
    String first = arguments.get(0);
    return switch (name) {
      case "sqrt" -> "\\sqrt{" + first + "}";
      case "exp" -> "e^{" + first + "}";
      case "binomial" -> "\\binom{" + first + "}{" + arguments.get(1) + "}";
      case "rootsum" -> "\\sum_{" + arguments.get(2) + " = 0} " + first;
      default -> "\\" + name.replace("acos", "arccos") + "\\left(" + first + "\\right)";
    };
  }

  private static String name(String name) {
    Matcher parts = INDEXED.matcher(name);
    if (!parts.matches()) {
      return text(name);
    }
    String head = parts.group(1);
    int greek = head.length() == 1 ? GREEK.indexOf(head) : GREEK_NAMES.indexOf(head);
    String letters =
        greek >= 0
            ? "\\" + GREEK_NAMES.get(greek)
            : head.equals("inf")
                ? "\\infty"
                : head.equals("I") ? "\\mathrm{i}" : head.matches("[A-Za-z]") ? head : text(head);
    String index = parts.group(2);
    return index.isEmpty()
        ? letters
        : letters + "_{" + (index.matches("[A-Za-z\\d]++") ? index : text(index)) + "}";
  }
}
