package org.exactsys.cli.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsys.algebra.text.Expression;
import org.exactsys.cli.input.Grid;
import org.exactsys.core.Rounding;

/** Reads the initializer of a C array as the compiler does. */
final class CArrays {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:\\( *+\\w++ *+\\) *+)?([-+]?"
              + " *+(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)([fFlLuU]*+)");
  private static final Pattern FLOAT =
      Pattern.compile("\\b(?:float|float32_t|float32|real32_T|f32|Float32)\\b");
  private static final Pattern SIZE = Pattern.compile("\\[\\s*+(\\d{1,9})?[^\\]]*+]");

  private CArrays() {}

  static Grid read(String type, String sizes, Span value) {
    if (value.text().charAt(value.to() - 1) != '}') {
      throw value.error("this initializer does not end in '}' and ';'");
    }
    boolean single = FLOAT.matcher(type).find();
    List<Integer> declared =
        SIZE.matcher(sizes)
            .results()
            .map(
                size ->
                    size.group().matches("\\[\\s*\\d+\\s*]") && size.group(1) != null
                        ? Integer.parseInt(size.group(1))
                        : 0)
            .toList();
    int width = declared.isEmpty() ? 0 : declared.get(declared.size() - 1);
    Span inner = inside(value);
    if (!inner.startsWith("{")) {
      List<Expression> all = numbers(inner, single, declared.size() > 1 ? 0 : width);
      if (declared.size() > 1 && (width == 0 || all.size() % width != 0)) {
        throw value.error("put braces around each row of this array");
      }
      return declared.size() > 1
          ? Grid.of(all.size() / width, width, Grid.Layout.NESTED, (i, j) -> all.get(i * width + j))
          : Grid.row(all);
    }
    List<List<Expression>> rows = new ArrayList<>();
    for (Span row : inner.split('}')) {
      String rest = row.toString().replaceFirst("^\\s*+,", "").strip();
      if (!rest.isEmpty()) {
        if (!rest.startsWith("{")) {
          throw row.stripped().error("expected a row in braces");
        }
        rows.add(numbers(row.after(row.text().indexOf('{', row.from()) + 1), single, width));
      }
    }
    return new Grid(rows, Grid.Layout.NESTED);
  }

  private static Span inside(Span braces) {
    return new Span(braces.text(), braces.from() + 1, braces.to() - 1).stripped();
  }

  /** C fills a short initializer with zeros. */
  private static List<Expression> numbers(Span list, boolean single, int declared) {
    List<Span> cells = new ArrayList<>(list.split(','));
    if (cells.get(cells.size() - 1).stripped().isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    Grid.requireSize(1, declared);
    if (declared > 0 && cells.size() > declared) {
      throw list.error("there are " + cells.size() + " values for an array of " + declared);
    }
    List<Expression> numbers =
        new ArrayList<>(cells.stream().map(cell -> number(cell.stripped(), single)).toList());
    numbers.addAll(Collections.nCopies(Math.max(declared - numbers.size(), 0), Grid.ZERO));
    return numbers;
  }

  private static Expression number(Span cell, boolean single) {
    Matcher number = cell.matcher(NUMBER);
    if (!number.matches() || number.group(1).matches("[-+ ]*0\\d+")) {
      throw cell.error("expected a decimal number; C expressions and macros are never evaluated");
    }
    Expression value = Expression.parse(cell.text(), number.start(1), number.end(1));
    if (number.group(2).equalsIgnoreCase("f")) {
      return value.rounded(Rounding.FLOAT);
    }
    // Without a suffix the literal is a double first.
    boolean narrowed = single || FLOAT.matcher(cell.toString()).find();
    return narrowed ? value.rounded(Rounding.DOUBLE).rounded(Rounding.FLOAT) : value;
  }
}
