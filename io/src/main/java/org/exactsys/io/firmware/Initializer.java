package org.exactsys.io.firmware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsys.algebra.text.Expression;
import org.exactsys.algebra.text.ParseException;
import org.exactsys.io.literal.NumberType;
import org.exactsys.io.syntax.Code;
import org.exactsys.io.syntax.Token;
import org.exactsys.io.value.Grid;
import org.exactsys.io.value.Span;

/** Reads a list of values in braces or square brackets as the compiler does. */
record Initializer(
    ConstantParser.Context context, Preprocessor preprocessor, Optional<NumberType> type) {
  /** Takes tokens from an opening bracket on, and the declared sizes, which are zero if unknown. */
  Grid read(List<Token> written, List<Integer> sizes) {
    List<Token> tokens = preprocessor.expand(written);
    List<List<Token>> items = items(tokens, true);
    // std::array takes a second pair of braces.
    while (items.size() == 1 && items.get(0).get(0).is("{") && sizes.isEmpty()) {
      items = items(items.get(0), false);
    }
    Span place = context.code().span(tokens.get(0));
    int width =
        (int)
            Math.min(
                sizes.stream()
                    .skip(sizes.size() > 1 ? 1 : 0)
                    .mapToDouble(Integer::doubleValue)
                    .reduce(sizes.isEmpty() ? 0 : 1, (a, b) -> a * b),
                Integer.MAX_VALUE);
    boolean nested = !items.isEmpty() && isList(items.get(0));
    if (!nested && sizes.size() <= 1) {
      Grid.requireSize(1, width);
      return Grid.row(filled(numbers(items, 0), width, Grid.ZERO, place));
    }
    int height = sizes.isEmpty() ? 0 : sizes.get(0);
    int length = sizes.size() > 1 ? width : 0;
    Grid.requireSize(height, length);
    Grid.requireSize(nested ? items.size() : items.size() / Math.max(length, 1), length);
    List<List<Expression>> rows =
        nested
            ? items.stream().map(row -> row(row, length, sizes.size() > 2)).toList()
            : cut(numbers(items, 0), length, place);
    return new Grid(
        filled(rows, height, Collections.nCopies(length, Grid.ZERO), place), Grid.Layout.NESTED);
  }

  private List<Expression> row(List<Token> tokens, int length, boolean deep) {
    Span place = context.code().span(tokens.get(0));
    if (!isList(tokens)) {
      throw place.error(
          tokens.get(0).is("#")
              ? "a preprocessor line stands in this initializer; keep only the numbers"
              : "expected a row in braces");
    }
    List<Expression> numbers = numbers(items(tokens, false), 1);
    if (deep && length > 0 && numbers.size() != length) {
      throw place.error("write every number of this block, also the zeros");
    }
    return filled(numbers, length, Grid.ZERO, place);
  }

  /** Lists within a row, as in {{b0, b1, b2}, {a0, a1, a2}}, follow one another. */
  private List<Expression> numbers(List<List<Token>> items, int depth) {
    List<Expression> numbers = new ArrayList<>();
    for (List<Token> item : items) {
      if (depth == 1 && isList(item)) {
        numbers.addAll(numbers(items(item, false), 2));
      } else {
        Constant value = ConstantParser.evaluate(context, item);
        try {
          numbers.add(value.as(type).value());
        } catch (ParseException e) {
          throw context.code().span(item.get(0)).error(e.problem());
        }
      }
    }
    return numbers;
  }

  private static boolean isList(List<Token> item) {
    return item.get(0).is("{") || item.get(0).is("[");
  }

  private List<List<Token>> items(List<Token> list, boolean outer) {
    int close = 0;
    for (int depth = 1; depth > 0; depth += list.get(close).nesting()) {
      if (++close == list.size()) {
        throw context.code().span(list.get(0)).error("this bracket is never closed");
      }
    }
    Optional<Token> after =
        list.stream()
            .skip(close + 1L)
            .filter(token -> !(outer && (token.is(")") || token.is("as") || token.is("const"))))
            .findFirst();
    if (after.isPresent()) {
      throw context.code().span(after.get()).error("what follows the list here is never evaluated");
    }
    List<List<Token>> items = new ArrayList<>(Code.split(list.subList(1, close), ","));
    if (items.get(items.size() - 1).isEmpty()) {
      items.remove(items.size() - 1);
    }
    if (items.stream().anyMatch(List::isEmpty)) {
      throw context.code().span(list.get(0)).error("an entry of this list is empty");
    }
    return items;
  }

  private static List<List<Expression>> cut(List<Expression> all, int width, Span place) {
    if (width == 0 || all.size() % width != 0) {
      throw place.error("put braces around each row of this array");
    }
    return IntStream.range(0, all.size() / width)
        .mapToObj(i -> all.subList(i * width, (i + 1) * width))
        .toList();
  }

  /** C fills a short initializer with zeros. */
  private static <T> List<T> filled(List<T> given, int declared, T zero, Span place) {
    if (declared > 0 && given.size() > declared) {
      throw place.error("there are " + given.size() + " values for an array of " + declared);
    }
    return Stream.concat(
            given.stream(),
            Collections.nCopies(Math.max(declared - given.size(), 0), zero).stream())
        .toList();
  }
}
