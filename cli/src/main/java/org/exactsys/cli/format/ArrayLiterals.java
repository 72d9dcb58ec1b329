package org.exactsys.cli.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsys.algebra.text.ExpressionTable;
import org.exactsys.algebra.text.ParseException;
import org.exactsys.cli.input.Grid;
import org.exactsys.core.Rounding;

/** Reads an array as Python, MATLAB or Julia write one, with any calls that only wrap it. */
final class ArrayLiterals {
  private static final Pattern WRAPPER =
      Pattern.compile(
          "\\b(?:(?:np|numpy|sympy|sp)\\.)?(?:array|asarray|[mM]atrix|float(?:32|64)?|int(?:8|16|32|64)|complex(?:64|128)|single|double)\\(");
  private static final Pattern KEYWORD =
      Pattern.compile(
          ",\\s*+(?:dtype\\s*+=\\s*+(?:(?:np|numpy)\\.)?['\"]?(?:float(?:32|64)?|double|single|int\\d*+|complex\\d*+)['\"]?|shape=\\([\\d,"
              + " ]*+\\))");
  private static final Pattern SINGLE = Pattern.compile("float32|complex64|single");
  private static final String UNSIGNED = "\\d++\\.\\d*+ *+(?:e[-+]\\d++)?";
  private static final Pattern PADDED_COMPLEX =
      Pattern.compile("(?<![\\d.])-?" + UNSIGNED + " *+[-+]" + UNSIGNED + "j");

  /** NumPy breaks a line only when it nears 75 characters. */
  private static final int SHORTEST_WRAPPED_LINE = 50;

  private ArrayLiterals() {}

  static Grid read(Span written) {
    String head = written.stripped().toString();
    boolean transposed = head.endsWith("]'") || head.endsWith("].'") || head.endsWith(").T");
    int end = written.stripped().to() - (transposed ? head.endsWith("]'") ? 1 : 2 : 0);
    Span span = new Span(written.text(), written.from(), end);
    Span literal = new Span(joinComplex(unwrap(span)).text(), span.from(), span.to()).stripped();
    ExpressionTable table = ExpressionTable.parse(literal.text(), literal.from(), literal.to());
    Grid grid = new Grid(table.rows(), layout(literal, table));
    if (SINGLE.matcher(head).find()) {
      grid = grid.map(entry -> entry.rounded(Rounding.FLOAT));
    }
    return transposed ? grid.transposed() : grid;
  }

  private static Grid.Layout layout(Span literal, ExpressionTable table) {
    if (!literal.isEmpty() && "[{".indexOf(literal.text().charAt(literal.from())) >= 0) {
      Span inner = literal.after(literal.from() + 1).stripped();
      if (inner.startsWith("[") || inner.startsWith("{")) {
        return Grid.Layout.NESTED;
      }
    }
    if (!table.mayBeWrapped()) {
      return Grid.Layout.ROWS;
    }
    String first =
        literal.lines().stream()
            .filter(line -> line.to() - line.from() > 1)
            .findFirst()
            .orElse(literal)
            .toString();
    boolean numPy =
        first.length() >= SHORTEST_WRAPPED_LINE && first.length() <= 80 && !first.contains(",");
    return first.endsWith(",") || numPy ? Grid.Layout.WRAPPED : Grid.Layout.ROWS;
  }

  /** Blanks the wrapping calls, and turns a tuple's parentheses into brackets. */
  private static Span unwrap(Span span) {
    String text = Overwriting.replace(span, KEYWORD, match -> "");
    if (text.indexOf('(', span.from()) < 0) {
      return new Span(text, span.from(), span.to());
    }
    Map<Integer, Integer> calls = new HashMap<>();
    for (Matcher call = WRAPPER.matcher(text).region(span.from(), span.to()); call.find(); ) {
      calls.put(call.end() - 1, call.start());
    }
    char[] chars = text.toCharArray();
    Deque<int[]> open = new ArrayDeque<>();
    for (int i = span.from(); i < span.to(); i++) {
      if (chars[i] == '(' || chars[i] == '[') {
        open.push(new int[] {i, 0});
      } else if (chars[i] == ',' && !open.isEmpty()) {
        open.element()[1]++;
      } else if ((chars[i] == ')' || chars[i] == ']') && !open.isEmpty()) {
        close(chars, open.pop(), i, calls);
      }
    }
    return new Span(new String(chars), span.from(), span.to());
  }

  private static void close(
      char[] chars, int[] openingAndCommas, int closing, Map<Integer, Integer> calls) {
    int opening = openingAndCommas[0];
    Integer call = calls.get(opening);
    if (chars[opening] != '(' || chars[closing] != ')') {
      return;
    }
    if (call != null && openingAndCommas[1] == 0) {
      Overwriting.blank(chars, call, opening + 1);
      chars[closing] = ' ';
    } else if (call == null && openingAndCommas[1] > 0) {
      chars[opening] = '[';
      chars[closing] = ']';
    } else if (call != null) {
      throw new ParseException(
          "only a literal array or number may stand in this call", new String(chars), call);
    }
  }

  /** NumPy pads a complex number inside, as in "1. +0.5j", where the parser would see two. */
  private static Span joinComplex(Span span) {
    if (span.text().indexOf('j', span.from()) < 0) {
      return span;
    }
    String rest = PADDED_COMPLEX.matcher(span.toString()).replaceAll("x");
    if (!rest.chars().allMatch(c -> "x[], \n".indexOf(c) >= 0)
        || rest.indexOf('x') == rest.lastIndexOf('x')) {
      return span;
    }
    return new Span(
        Overwriting.replace(span, PADDED_COMPLEX, match -> match.group().replace(" ", "")),
        span.from(),
        span.to());
  }
}
