package org.exactsys.algebra.text;

/** Text that cannot be read, with the cause and the place. */
public final class ParseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final int line;
  private final int column;

  /** Reports a problem at an offset in a text. A line feed or a vertical tab ends a line. */
  public ParseException(String problem, String text, int offset) {
    int end = Math.min(offset, text.length());
    int lineStart = 1 + Math.max(text.lastIndexOf('\n', end - 1), text.lastIndexOf(0x0B, end - 1));
    this.problem = problem;
    this.line = 1 + (int) text.chars().limit(end).filter(c -> c == '\n' || c == 0x0B).count();
    this.column = 1 + text.codePointCount(lineStart, end);
  }

  /** Returns what is wrong, without the place. */
  public String problem() {
    return problem;
  }

  /** Returns the line, counted from one. */
  public int line() {
    return line;
  }

  /** Returns the column, counted in characters from one. */
  public int column() {
    return column;
  }

  @Override
  public String getMessage() {
    return "line " + line + ", column " + column + ": " + problem;
  }
}
