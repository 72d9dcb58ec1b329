package org.exactsys.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.exactsys.algebra.text.Expression;
import org.exactsys.algebra.text.ParseException;
import org.exactsys.io.literal.Notations;
import org.exactsys.io.literal.Overwriting;
import org.exactsys.io.value.Contents;
import org.exactsys.io.value.Format;
import org.exactsys.io.value.Hints;
import org.exactsys.io.value.Kind;
import org.exactsys.io.value.Remedy;
import org.exactsys.io.value.Span;

/**
 * Reads bare rows of numbers, as spreadsheets and {@code savetxt} write them, under a title or a
 * header.
 */
public final class Spreadsheets implements Format<String> {
  private static final String SEPARATOR_LINE = "\"?(?i:sep)=.\"?";
  private static final Pattern COMMENT_OR_EMPTY =
      Pattern.compile("\\s*+(?:(?:[#%]|//).*+|" + SEPARATOR_LINE + "|[\\s,;\"]*+)");
  private static final Pattern FROM_A_SPREADSHEET =
      Pattern.compile("\\s*+(?:" + SEPARATOR_LINE + "|,++|;;++)\\s*+");
  private static final Pattern TRAILING_COMMENT =
      Pattern.compile("(?<=[\\d.,;]) ++(?:#|%|//) ++\\p{L}.*+");
  private static final Pattern NOT_A_TABLE =
      Pattern.compile(
          "[\\[{($\\\\]|array\\(|[mM]atrix\\(|np\\.|[A-Za-z_][\\w.]*+\\(\\s*+(?:$|\\[|array\\()");
  private static final Pattern EMPTY_ROW_AMONG_NUMBERS =
      Pattern.compile("\\d[,;\"\\h]*+\\n[\" ]*+[,;\\t][,;\"\\h]*+\\n[-+\"\\h]*+\\.?\\d");
  private static final Pattern NUMPY_COMPLEX = Pattern.compile("\\([^,()]*j\\)");
  private static final Pattern NO_WORDS_BUT_A_VARIABLE =
      Pattern.compile("[^A-Za-z\\t\"]*+[zsZS][^A-Za-z\\t\"]*+(?:[zsZSeE][^A-Za-z\\t\"]*+){0,50}");
  private static final Pattern SEVERAL_NUMBERS =
      Pattern.compile("(?s).*[\\d.](?: ++|,)[-+]?[\\d.].*");
  private static final Pattern DECIMAL_COMMAS =
      Pattern.compile("(?:[-+]?\\d++(?:,\\d++)?(?:[eE][-+]?\\d++)? *+(?:; *+|\\z))++");

  @Override
  public Optional<Contents> read(String written, Hints hints) {
    String plain = Notations.exponents(written);
    boolean remarks = plain.contains("#") || plain.contains("%") || plain.contains("//");
    String text = remarks ? Overwriting.erase(plain, TRAILING_COMMENT) : plain;
    List<Span> all = Span.of(text).split('\n');
    List<Span> lines = withoutComments(all);
    if (lines.isEmpty() || !isTable(lines, all, hints)) {
      return Optional.empty();
    }
    char separator = Cells.separator(lines, hints);
    List<List<Span>> rows =
        new ArrayList<>(
            lines.stream()
                .map(line -> Cells.split(line, separator))
                .filter(row -> !row.isEmpty())
                .toList());
    if (rows.stream()
        .noneMatch(row -> holdsNumbers(row.stream().filter(c -> !Gaps.isMarked(c)).toList()))) {
      return Optional.empty();
    }
    // savetxt writes its header as a comment.
    all.stream()
        .takeWhile(line -> line.matches(COMMENT_OR_EMPTY))
        .map(Span::stripped)
        .filter(line -> line.startsWith("#"))
        .reduce((a, b) -> b)
        .map(line -> Cells.split(line.after(line.from() + 1), separator))
        .filter(
            names ->
                names.size() > 1
                    && names.size() == rows.get(0).size()
                    && holdsNumbers(rows.get(0))
                    && names.stream().anyMatch(Labels::isUsual))
        .ifPresent(names -> rows.add(0, names));
    Contents contents = new Sheet(text, rows, hints).contents();
    return Optional.of(
        Span.of(text).holds(EMPTY_ROW_AMONG_NUMBERS)
            ? contents.note("a row of empty cells among the numbers was left out")
            : contents);
  }

  /** A missing value must not pass for a comment or an empty row, or the degree would drop. */
  private static List<Span> withoutComments(List<Span> all) {
    List<Span> lines = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Span line = all.get(i).stripped();
      if (!line.matches(COMMENT_OR_EMPTY)) {
        lines.add(all.get(i));
        continue;
      }
      boolean afterNumber = i > 0 && Cells.isNumeric(all.get(i - 1).stripped());
      boolean beforeNumber = i + 1 < all.size() && Cells.isNumeric(all.get(i + 1).stripped());
      boolean rule = line.startsWith("##") && !(afterNumber && !all.get(i - 1).startsWith("#"));
      if ((line.startsWith(Cells.ERROR_VALUE) && !rule)
          || ((afterNumber || (beforeNumber && i > 0)) && line.toString().equals("\"\""))) {
        throw line.error("this cell is empty, or the spreadsheet could not show its number");
      }
    }
    return lines;
  }

  static boolean holdsNumbers(List<Span> row) {
    List<Span> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
    return filled.stream().skip(filled.size() > 1 ? 1 : 0).anyMatch(Cells::isNumeric)
        || (filled.size() > 0 && Cells.isNumeric(filled.get(0)) && filled.size() <= 2);
  }

  private static boolean isTable(List<Span> lines, List<Span> all, Hints hints) {
    Span first = lines.get(0).stripped();
    if (first.matcher(NOT_A_TABLE).lookingAt() && !first.startsWith(NUMPY_COMPLEX)) {
      return false;
    }
    String whole =
        lines.size() > 50
            ? ""
            : lines.stream().map(Span::toString).collect(Collectors.joining("\n")).strip();
    if (whole.contains("^")
        || whole.contains("**")
        || NO_WORDS_BUT_A_VARIABLE.matcher(whole).matches()) {
      return lines.size() > 2
          && Cells.split(lines.get(lines.size() - 1), ' ').stream().allMatch(Cells::isNumeric)
          && !isFormula(whole);
    }
    if (lines.size() > 1) {
      // Semicolons that end every line but the last are MATLAB's, not a spreadsheet's.
      Span last = lines.get(lines.size() - 1);
      return !whole.contains(";\n")
          || !whole.contains(" ")
          || whole.contains(";;")
          || !last.matches(SEVERAL_NUMBERS)
          || last.toString().contains(";");
    }
    Gaps.refuseInLine(first);
    return isOneRow(first, hints)
        || all.stream().anyMatch(line -> line.matches(FROM_A_SPREADSHEET));
  }

  private static boolean isFormula(String text) {
    try {
      return !Expression.parse(Notations.plain(text)).symbols().isEmpty();
    } catch (ParseException e) {
      return false;
    }
  }

  /** On one line, a semicolon may end a matrix's row, as in "0,1;2,3". */
  private static boolean isOneRow(Span line, Hints hints) {
    String text = line.toString();
    if (!text.contains(";")) {
      return text.contains("\t") || text.contains("\"");
    }
    if (!line.matches(DECIMAL_COMMAS)) {
      return text.contains("\"");
    }
    List<Span> cells = Cells.split(line, ';');
    if (cells.size() == 2 && cells.stream().allMatch(cell -> cell.toString().contains(","))) {
      if (hints.kind() == null) {
        throw line.error(
            "these commas may be decimal commas or separators; add "
                + Remedy.KIND.of(Kind.POLYNOMIAL)
                + " or "
                + Remedy.KIND.of(Kind.MATRIX));
      }
      return hints.kind() != Kind.MATRIX;
    }
    return true;
  }
}
