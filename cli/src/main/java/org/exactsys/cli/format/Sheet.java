package org.exactsys.cli.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.exactsys.algebra.text.Expression;
import org.exactsys.cli.input.Contents;
import org.exactsys.cli.input.Fidelity;
import org.exactsys.cli.input.Grid;

/** Tells the title, the header, the labels and the index of a table of cells from its numbers. */
final class Sheet {
  private static final Pattern USUAL =
      Pattern.compile("(?i)(a|b|num|den|numerator|denominator|sos|ts)[:=]?");
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(a|b|num|den)[_\\[(]?\\d++[\\])]?[:=]?");
  private static final Pattern POWER = Pattern.compile("(?i)power|degree|exponent");

  private final List<List<Span>> rows = new ArrayList<>();
  private final Contents contents = new Contents(Fidelity.TYPED);
  private final String numbers;
  private List<Span> header = List.of();

  Sheet(String text, List<List<Span>> cells) {
    int margin =
        cells.stream()
            .filter(Spreadsheets::holdsNumbers)
            .mapToInt(row -> (int) row.stream().takeWhile(Span::isEmpty).count())
            .min()
            .orElse(0);
    for (List<Span> whole : cells) {
      List<Span> row = whole.subList(Math.min(margin, whole.size()), whole.size());
      if (rows.isEmpty()
          && (!Spreadsheets.holdsNumbers(row) || isTitle(row) || isPandasHeader(row))) {
        header = row;
      } else if (Spreadsheets.holdsNumbers(row)) {
        rows.add(row);
      } else if (rows.stream()
          .allMatch(
              above ->
                  isLabelled(above)
                      && !isUsualName(above.get(0))
                      && !above.get(0).matches(NUMBERED))) {
        // Lines such as "fs, 48000" above the header belong to the title.
        rows.clear();
        header = row;
      } else {
        throw whole
            .get(0)
            .error("text stands among the numbers; keep one table, with any title above it");
      }
    }
    if (rows.isEmpty()) {
      throw cells.get(0).get(0).error("no row of numbers was found");
    }
    this.numbers = Cells.withPoints(text, rows);
  }

  static boolean isUsualName(Span cell) {
    return cell.matches(USUAL);
  }

  /** Words beside a number or two, as in "Low-pass of order 4". */
  private static boolean isTitle(List<Span> row) {
    return row.stream().filter(cell -> !cell.isEmpty() && !Cells.isNumeric(cell)).count()
            > (isLabelled(row) ? 1 : 0)
        && !(Cells.isNumeric(row.get(0))
            && row.stream().noneMatch(cell -> cell.toString().matches("\\p{L}{3}.*")));
  }

  private static boolean isPandasHeader(List<Span> row) {
    return row.size() > 1 && row.get(0).isEmpty() && counts(row.subList(1, row.size()));
  }

  private static boolean isLabelled(List<Span> row) {
    return !row.get(0).isEmpty() && !Cells.isNumeric(row.get(0));
  }

  /** Returns whether the cells count up from 0 or 1. */
  private static boolean counts(List<Span> cells) {
    return IntStream.range(0, 2)
        .anyMatch(
            base ->
                IntStream.range(0, cells.size())
                    .allMatch(
                        i ->
                            cells
                                .get(i)
                                .toString()
                                .matches((base + i) + "(?:[.,]0*+(?:e\\+00)?)?")));
  }

  Contents contents() {
    while (rows.size() > 1
        && isLabelled(rows.get(0))
        && !isLabelled(rows.get(rows.size() - 1))
        && rows.get(0).get(0).toString().matches("(?i)(?!den|num)\\p{L}{2}.*")) {
      rows.remove(0);
    }
    if (rows.stream().allMatch(Sheet::isLabelled)) {
      List<Span> labels = column(0);
      rows.replaceAll(row -> row.subList(1, row.size()));
      name(labels, rows::get, rows.stream().allMatch(row -> row.size() == 1));
    } else {
      nameColumns();
    }
    return contents.put(
        Contents.BARE, () -> new Grid(rows.stream().map(this::entries).toList(), Grid.Layout.ROWS));
  }

  private void nameColumns() {
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    if (header.isEmpty()
        && rows.size() == width + 1
        && width > 1
        && counts(rows.get(0))
        && !counts(column(0))) {
      header = rows.remove(0);
    }
    List<List<Span>> columns =
        header.size() == width
            ? IntStream.range(0, width).mapToObj(this::column).toList()
            : List.of();
    int first = hasIndex(width) ? 1 : 0;
    if (!columns.isEmpty()) {
      name(header.subList(first, width), j -> columns.get(first + j), rows.size() == 1);
    }
    if (first > 0) {
      rows.replaceAll(row -> row.subList(1, row.size()));
      contents.note("the first column counts the rows, and was left out");
    }
  }

  /**
   * A counting column is an index if the header says so, or if the table only makes sense without
   * it.
   */
  private boolean hasIndex(int width) {
    if (width < 2
        || !counts(column(0))
        || (!header.isEmpty() && (header.get(0).matches(POWER) || isUsualName(header.get(0))))) {
      return false;
    }
    if (header.size() == width
        && header
            .get(0)
            .toString()
            .matches("(?i)|k|n|i|#|nr\\.?|no\\.?|index|idx|tap|row|section|stage")) {
      return true;
    }
    return rows.size() > 1
        && rows.size() != width
        && (width == 2 || width == 7 || width == rows.size() + 1);
  }

  /** Names each row or column. Single cells labelled b0, b1, a0, a1 are gathered into b and a. */
  private void name(List<Span> labels, IntFunction<List<Span>> cells, boolean single) {
    Map<String, List<Span>> gathered = new LinkedHashMap<>();
    for (int k = 0; k < labels.size(); k++) {
      Matcher numbered = labels.get(k).matcher(NUMBERED);
      List<Span> own = cells.apply(k);
      if (single && numbered.matches()) {
        gathered.computeIfAbsent(numbered.group(1), key -> new ArrayList<>()).addAll(own);
      } else if (!labels.get(k).isEmpty()) {
        contents.put(
            labels.get(k).toString().replaceAll("[:=]$", ""), () -> Grid.row(entries(own)));
      }
    }
    gathered.forEach((name, own) -> contents.put(name, () -> Grid.row(entries(own))));
  }

  /** Returns a column, which may end before the others. */
  private List<Span> column(int index) {
    List<Span> cells = new ArrayList<>();
    for (List<Span> row : rows) {
      Span end = row.get(row.size() - 1);
      cells.add(index < row.size() ? row.get(index) : end.after(end.to()));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private List<Expression> entries(List<Span> cells) {
    List<Expression> entries = new ArrayList<>(cells.size());
    for (Span cell : cells) {
      if (cell.isEmpty()) {
        throw cell.error("this cell is empty; write 0 if that is meant");
      }
      List<Expression> inside = new Span(numbers, cell.from(), cell.to()).entries();
      if (inside.size() != 1) {
        throw cell.error("'" + cell + "' is not one number; use one kind of separator");
      }
      entries.add(inside.get(0));
    }
    return entries;
  }
}
