package org.exactsys.cli.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsys.algebra.text.Expression;
import org.exactsys.cli.input.Contents;
import org.exactsys.cli.input.Fidelity;
import org.exactsys.cli.input.Grid;
import org.exactsys.cli.input.Hints;
import org.exactsys.cli.input.Kind;

/** Tells the title, the header, the labels and the index of a table of cells from its numbers. */
final class Sheet {
  private static final Pattern POWER = Pattern.compile("(?i)power|degree|exponent");
  private static final Pattern INDEX =
      Pattern.compile("(?i)|k|n|i|#|nr\\.?|no\\.?|index|idx|tap|row|section|stage");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d{1,9})(?:[.,]0*+(?:e\\+00)?)?");
  private static final Pattern LEADING_NUMBER =
      Pattern.compile("[-+]?\\d*+[.,]?\\d*+(?<=\\d)(?:[eE][-+]?\\d++)?[,;\\h\"]|[-+]?\\d++,");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
  private static final Pattern SETTING = Pattern.compile("(?i)(?!den|num)\\p{L}{2}");
  private static final Pattern COUNT_AND_WORD = Pattern.compile("\\d++ \\p{L}");

  private final List<List<Span>> rows = new ArrayList<>();
  private final Contents contents = new Contents(Fidelity.TYPED);
  private final Hints hints;
  private final String numbers;
  private List<Span> header = List.of();
  private boolean noted;

  Sheet(String text, List<List<Span>> cells, Hints hints) {
    this.hints = hints;
    int margin =
        cells.stream()
            .filter(Spreadsheets::holdsNumbers)
            .mapToInt(row -> (int) row.stream().takeWhile(Span::isEmpty).count())
            .min()
            .orElse(0);
    List<List<Span>> titles = new ArrayList<>();
    for (List<Span> whole : cells) {
      List<Span> row = whole.subList(Math.min(margin, whole.size()), whole.size());
      if (rows.isEmpty()
          && (!Spreadsheets.holdsNumbers(row) || isTitle(row) || isPandasHeader(row))) {
        header = row;
        titles.add(row);
      } else if (Spreadsheets.holdsNumbers(row)) {
        rows.add(row);
      } else if (rows.stream().allMatch(Sheet::mayBelongToTitle)) {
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
    titles.forEach(this::requireNoData);
    this.numbers = Cells.withPoints(text, rows);
  }

  /** Lines such as "fs, 48000" may stand above the header. */
  private static boolean mayBelongToTitle(List<Span> row) {
    return isLabelled(row) && !Labels.isUsual(row.get(0)) && !Labels.isNumbered(row.get(0));
  }

  /** Words beside a number or two, as in "Low-pass of order 4". */
  private static boolean isTitle(List<Span> row) {
    return row.stream().filter(cell -> !cell.isEmpty() && !Cells.isNumeric(cell)).count()
            > (isLabelled(row) ? 1 : 0)
        && !(Cells.isNumeric(row.get(0)) && row.stream().noneMatch(cell -> cell.startsWith(WORD)));
  }

  /** A first row of numbers with a remark must not be dropped as a title like "2 pole filter". */
  private void requireNoData(List<Span> title) {
    if (title.isEmpty()) {
      return;
    }
    Span first = Span.of(title.get(0).text()).after(title.get(0).from());
    if (title.get(0).isEmpty() || !first.startsWith(LEADING_NUMBER)) {
      return;
    }
    if (!first.startsWith(COUNT_AND_WORD)) {
      throw first.error("this line may be a title or numbers; take out its words or its numbers");
    }
    leaveOut(title);
  }

  private void leaveOut(List<Span> title) {
    if (!noted) {
      String line = title.stream().limit(4).map(Span::toString).collect(Collectors.joining(" "));
      contents.note("the line '" + line + "' was taken as a title, and left out");
    }
    noted = true;
  }

  private static boolean isPandasHeader(List<Span> row) {
    return row.size() > 1 && row.get(0).isEmpty() && counts(row.subList(1, row.size()));
  }

  private static boolean isLabelled(List<Span> row) {
    return !row.get(0).isEmpty() && !Cells.isNumeric(row.get(0));
  }

  /** Returns whether the cells count up from 0 or 1. */
  private static boolean counts(List<Span> cells) {
    return counts(cells, 0, 1) || counts(cells, 1, 1);
  }

  private static boolean counts(List<Span> cells, int first, int step) {
    return IntStream.range(0, cells.size()).allMatch(i -> is(cells.get(i), first + step * i));
  }

  private static boolean is(Span cell, int value) {
    Matcher number = cell.matcher(WHOLE_NUMBER);
    return number.matches() && Integer.parseInt(number.group(1)) == value;
  }

  Contents contents() {
    if (!isLabelled(rows.get(rows.size() - 1))) {
      // A setting such as "Order 4" has a name and one number.
      long settings =
          rows.stream()
              .takeWhile(
                  row -> row.size() == 2 && isLabelled(row) && row.get(0).startsWith(SETTING))
              .count();
      List<List<Span>> above = rows.subList(0, (int) settings);
      above.forEach(this::leaveOut);
      above.clear();
    }
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    // A header and an index may stand beside the largest table.
    if (Math.min(rows.size(), width) > Grid.MAX_ORDER + 1
        || (long) rows.size() * width > (Grid.MAX_ORDER + 1L) * (Grid.MAX_ORDER + 1)) {
      Grid.requireSize(rows.size(), width);
    }
    if (rows.stream().allMatch(Sheet::isLabelled)) {
      List<Span> labels = column(0);
      dropFirstColumn();
      name(labels, rows::get, width == 2);
    } else if (nameColumns(width)) {
      return contents;
    }
    return contents.put(Contents.BARE, () -> grid(rows, Grid.Layout.ROWS));
  }

  /** Returns whether the names also fix the order of the columns, as those of sections do. */
  private boolean nameColumns(int width) {
    if (header.isEmpty() && hasCountingHeader(width)) {
      header = rows.remove(0);
    }
    List<List<Span>> columns =
        header.size() == width
            ? IntStream.range(0, width).mapToObj(this::column).toList()
            : List.of();
    int first = hasPowers(width) || hasIndex(width) ? 1 : 0;
    if (first > 0) {
      dropFirstColumn();
      contents.note("the first column counts the rows, and was left out");
    }
    if (columns.isEmpty()) {
      return false;
    }
    List<Span> labels = header.subList(first, width);
    Optional<List<Integer>> section = rows.size() > 1 ? Labels.section(labels) : Optional.empty();
    if (section.isPresent()) {
      contents.put("sos", () -> sections(section.get(), labels.size()));
    } else {
      name(labels, j -> columns.get(first + j), rows.size() == 1);
    }
    return section.isPresent();
  }

  private Grid sections(List<Integer> places, int width) {
    for (List<Span> row : rows) {
      if (row.size() != width) {
        throw header.get(0).error("each section needs a number under every one of these names");
      }
    }
    return grid(
        rows.stream().map(row -> places.stream().map(row::get).toList()).toList(),
        Grid.Layout.NESTED);
  }

  /** Pandas numbers the columns that have no names. */
  private boolean hasCountingHeader(int width) {
    List<Span> top = rows.get(0);
    if (rows.size() < 2 || width < 2 || !counts(top)) {
      return false;
    }
    List<List<Span>> below = rows.subList(1, rows.size());
    if (top.size() == width - 1) {
      return is(top.get(0), 0)
          && below.stream().allMatch(row -> row.size() == width)
          && counts(below.stream().map(row -> row.get(0)).toList(), 0, 1);
    }
    boolean sections =
        width == 6
            && hints.kind() != Kind.MATRIX
            && is(top.get(0), 0)
            && below.stream().allMatch(row -> row.size() == 6 && is(row.get(3), 1));
    return sections || (below.size() == width && !counts(column(0)));
  }

  /** A column of powers fixes the order of the coefficients beside it. */
  private boolean hasPowers(int width) {
    if (header.size() != width || width < 2 || !header.get(0).matches(POWER)) {
      return false;
    }
    List<Span> powers = column(0);
    boolean falling = counts(powers, powers.size() - 1, -1);
    if (!falling && !counts(powers, 0, 1)) {
      throw header.get(0).error("list every power in order, also those whose coefficient is 0");
    }
    if (falling == hints.ascending()) {
      throw header
          .get(0)
          .error(
              falling
                  ? "these powers fall; leave out --ascending"
                  : "these powers rise; add --ascending, or name the column k if they count"
                      + " delays");
    }
    return true;
  }

  /**
   * A counting column is an index if the header says so, or if the table only makes sense without
   * it.
   */
  private boolean hasIndex(int width) {
    if (width < 2 || !counts(column(0)) || (!header.isEmpty() && Labels.isUsual(header.get(0)))) {
      return false;
    }
    if (header.size() == width && header.get(0).matches(INDEX)) {
      return true;
    }
    boolean square = rows.size() > 1 && width == rows.size() + 1;
    if (square && width == 3 && header.size() < 2 && hints.kind() != Kind.MATRIX) {
      throw rows.get(0)
          .get(0)
          .error(
              "the first column may count the rows of a matrix; if so, add --kind matrix, and"
                  + " otherwise name the rows, as b and a, or keep only the coefficients");
    }
    return square || (rows.size() > 1 && rows.size() != width && (width == 2 || width == 7));
  }

  private void dropFirstColumn() {
    rows.replaceAll(row -> row.subList(1, row.size()));
  }

  /** Names each row or column. Single cells labelled b0, b1, a0, a1 are gathered into b and a. */
  private void name(List<Span> labels, IntFunction<List<Span>> cells, boolean single) {
    if (Labels.areAlphabet(labels)
        && !single
        && rows.stream().allMatch(row -> row.size() == rows.size())) {
      return;
    }
    for (int k = 0; k < labels.size(); k++) {
      List<Span> own = cells.apply(k);
      if (!labels.get(k).isEmpty() && !(single && Labels.isNumbered(labels.get(k)))) {
        contents.put(Labels.name(labels.get(k)), () -> Grid.row(entries(own)));
      }
    }
    if (single) {
      Labels.numbered(labels)
          .forEach((name, places) -> contents.put(name, () -> gathered(places, labels, cells)));
    }
  }

  private Grid gathered(List<Integer> places, List<Span> labels, IntFunction<List<Span>> cells) {
    Labels.requireComplete(places.stream().map(labels::get).toList(), labels);
    List<Span> own = new ArrayList<>();
    for (int place : places) {
      if (cells.apply(place).isEmpty()) {
        throw labels.get(place).error("this name has no number; write 0 if that is meant");
      }
      own.add(cells.apply(place).get(0));
    }
    return Grid.row(entries(own));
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

  private Grid grid(List<List<Span>> cells, Grid.Layout layout) {
    return new Grid(cells.stream().map(this::entries).toList(), layout);
  }

  private List<Expression> entries(List<Span> cells) {
    return cells.stream().map(cell -> Cells.number(cell, numbers)).toList();
  }
}
