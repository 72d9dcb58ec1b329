package org.exactsys.io.source;

import java.util.function.Consumer;
import org.exactsys.algebra.text.Limits;
import org.exactsys.algebra.text.ParseException;
import org.exactsys.core.internal.Interrupts;
import org.exactsys.io.value.Grid;
import org.exactsys.io.value.Span;

/**
 * Refuses text that is past a limit on its size, without parsing its millions of numbers.
 *
 * <p>One pass counts the rows and columns of each run of numbers, in whatever format. Only a reader
 * can tell whether an oversize run is the system, or a signal beside it. So the run is cut down to
 * a corner that is still past the limits, and that text is read. If it is refused for its size, the
 * whole would be too. In every other case nothing follows, and the whole is read.
 */
final class Abridgement {
  /** A shorter run is quick to parse. */
  private static final int MANY = 100_000;

  /** More than any list may have, also one of sections; a prime, so that it cannot be reshaped. */
  private static final int LIST = 20_011;

  /** More rows than a named column may have. */
  private static final int COLUMN = 10_007;

  /** More columns than sections have, with their index. */
  private static final int NARROW = 11;

  private static final boolean[] SEPARATES = table(" \t\n,;[]{}\"|");

  /** A word takes in suffixes, exponents and fractions, but nothing of a call around it. */
  private static final boolean[] ENDS_WORD = table(" \t\n,;[]{}\"|()=*#%'");

  private final String text;

  private Abridgement(String text) {
    this.text = text;
  }

  /** What ends a row. In a run, only the strongest that occurs does. */
  private enum Break {
    NONE,
    SEMICOLON,
    LINE,
    BRACKET
  }

  /** Numbers with only separators between them. Its wide rows are those past the limit. */
  private record Run(int from, int to, Break rowEnd, int count, int rows, int wideRows) {
    /** Returns whether it is too wide for a matrix with its index, but not too tall. */
    boolean isOnlyWide() {
      return rows > NARROW && rows <= Grid.MAX_ORDER && count / rows > Grid.MAX_ORDER + 1;
    }
  }

  /** Throws if reading the text would end in a refusal of its size. */
  static void refuseOversize(String text, Consumer<String> reader) {
    if (text.length() > 2 * MANY) {
      new Abridgement(text).probe(reader);
    }
  }

  private void probe(Consumer<String> reader) {
    StringBuilder kept = new StringBuilder();
    int copied = 0;
    Run largest = null;
    for (int at = nextNumber(0); at < text.length(); ) {
      Run run = run(at);
      if (run.count > MANY
          && (run.rows > Grid.MAX_ORDER || run.count / run.rows > LIST || run.isOnlyWide())) {
        appendCorner(run, kept.append(text, copied, run.from));
        copied = run.to;
        largest = largest == null || run.count > largest.count ? run : largest;
      }
      at = nextNumber(run.to);
    }
    if (largest == null || kept.length() + text.length() - copied > text.length() / 2) {
      return;
    }
    try {
      reader.accept(kept.append(text, copied, text.length()).toString());
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      if (message.contains("past the limit of order")
          || message.contains("past the limit of degree")) {
        throw refusal(largest);
      }
    }
  }

  private ParseException refusal(Run run) {
    return new ParseException(
        "these "
            + run.count
            + " numbers"
            + (run.rows > 1 && run.rows < run.count ? " in " + run.rows + " rows" : "")
            + " are past the limit of order "
            + Grid.MAX_ORDER
            + " for a matrix, and of degree "
            + Limits.DEGREE
            + " for a list",
        text,
        run.from);
  }

  /** Measures the run that starts here. A stronger break starts the count of rows again. */
  private Run run(int from) {
    Break rowEnd = Break.NONE;
    int count = 0;
    int rows = 1;
    int wideRows = 0;
    int width = 0;
    for (int at = from; ; ) {
      int end = wordEnd(at);
      count++;
      width++;
      at = nextEntry(end, width);
      if (!startsNumber(at)) {
        return new Run(from, end, rowEnd, count, rows, wideRows + (width > Grid.MAX_ORDER ? 1 : 0));
      }
      Break gap = breakIn(end, at);
      if (gap.compareTo(rowEnd) > 0) {
        rowEnd = gap;
        rows = 1;
        wideRows = 0;
        width = count;
      }
      if (gap == rowEnd && gap != Break.NONE) {
        Interrupts.check();
        rows++;
        wideRows += width > Grid.MAX_ORDER ? 1 : 0;
        width = 0;
      }
    }
  }

  /**
   * Columns are dropped only from a table that is too large both ways, since they may have names.
   */
  private void appendCorner(Run run, StringBuilder kept) {
    int columns = run.wideRows > Grid.MAX_ORDER ? NARROW : LIST;
    // Without brackets, a column may be the list.
    int enough = isBracketed(run) ? LIST : MANY;
    int enoughRows = run.isOnlyWide() ? NARROW : COLUMN;
    int count = 0;
    int rows = 1;
    int width = 0;
    int previous = run.from;
    for (int at = run.from; at < run.to; at = nextEntry(previous, width)) {
      int end = wordEnd(at);
      if (run.rowEnd != Break.NONE && breakIn(previous, at) == run.rowEnd) {
        // One row more is for a header.
        if ((rows >= enoughRows && count >= LIST)
            || (rows > Grid.MAX_ORDER + 1 && count >= enough)) {
          return;
        }
        rows++;
        width = 0;
      }
      if (width++ < columns) {
        kept.append(text, previous, end);
        count++;
      } else if (run.rows == 1) {
        return;
      }
      previous = end;
    }
  }

  private boolean isBracketed(Run run) {
    Span before = new Span(text, 0, run.from).stripped();
    return !before.isEmpty() && "[{".indexOf(text.charAt(before.to() - 1)) >= 0;
  }

  private Break breakIn(int from, int to) {
    Break strongest = Break.NONE;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == ']' || c == '}') {
        return Break.BRACKET;
      }
      if (c == '\n' || (c == ';' && strongest == Break.NONE)) {
        strongest = c == ';' ? Break.SEMICOLON : Break.LINE;
      }
    }
    return strongest;
  }

  private int nextNumber(int from) {
    int at = from;
    while (at < text.length() && !startsNumber(at)) {
      at = Math.max(wordEnd(at), at + 1);
    }
    return at;
  }

  private boolean startsNumber(int at) {
    char c = at < text.length() ? text.charAt(at) : ' ';
    return (c >= '0' && c <= '9') || c == '-' || c == '+' || c == '.';
  }

  private int wordEnd(int from) {
    int at = from;
    while (at < text.length() && !isIn(ENDS_WORD, text.charAt(at))) {
      at++;
    }
    return at;
  }

  /**
   * Passes the separators, and then the heading of a group of columns or the label of a wide row.
   */
  private int nextEntry(int from, int width) {
    int at = gapEnd(from);
    if (startsNumber(at) || breakIn(from, at) != Break.LINE) {
      return at;
    }
    if (text.startsWith("Column", at)) {
      return gapEnd(Math.max(text.indexOf('\n', at), at));
    }
    return width > Grid.MAX_ORDER ? gapEnd(wordEnd(at)) : at;
  }

  private int gapEnd(int from) {
    int at = from;
    while (at < text.length() && isIn(SEPARATES, text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isIn(boolean[] table, char c) {
    return c < table.length && table[c];
  }

  private static boolean[] table(String characters) {
    boolean[] table = new boolean[128];
    characters.chars().forEach(c -> table[c] = true);
    return table;
  }
}
