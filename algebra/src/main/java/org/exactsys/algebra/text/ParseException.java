package org.exactsys.algebra.text;

/** Text that cannot be read, with the cause and the place. */
public final class ParseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final int line;
  private final int column;

  /** Reports a problem at an offset in a text. */
  public ParseException(String problem, String text, int offset) {
    int end = Math.min(offset, text.length());
    this.problem = problem;
    this.line = 1 + (int) text.chars().limit(end).filter(c -> c == '\n').count();
    this.column = 1 + text.codePointCount(text.lastIndexOf('\n', end - 1) + 1, end);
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
