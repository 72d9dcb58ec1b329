package org.exactsys.algebra.text;

import java.math.BigDecimal;
import java.util.function.IntPredicate;
import org.exactsys.core.internal.Interrupts;

/** A cursor over the tokens of a stretch of text. Mutable. */
final class Lexer {
  /** What a token is. */
  enum Kind {
    NUMBER,
    NAME,
    SUPERSCRIPT,
    /** One character of punctuation; {@code **} counts as {@code ^}. */
    MARK,
    END
  }

  private static final String MARKS = "+-*/^()[]{},;";
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String PLAIN = "0123456789+-";

  private final String text;
  private final int limit;
  private Kind kind = Kind.END;
  private char mark;
  private int start;
  private int end;
  private boolean afterSpace;
  private boolean afterLineEnd;

  Lexer(String text, int from, int to) {
    this.text = text;
    this.limit = to;
    this.end = from;
    advance();
  }

  String text() {
    return text;
  }

  Kind kind() {
    return kind;
  }

  int offset() {
    return start;
  }

  String token() {
    return text.substring(start, end);
  }

  boolean at(char expected) {
    return kind == Kind.MARK && mark == expected;
  }

  boolean afterSpace() {
    return afterSpace;
  }

  boolean afterLineEnd() {
    return afterLineEnd;
  }

  boolean beforeSpace() {
    return isSpace(charAt(end));
  }

  /** Moves past the token if it is the given mark. */
  boolean accept(char expected) {
    boolean found = at(expected);
    if (found) {
      advance();
    }
    return found;
  }

  void advance() {
    Interrupts.check();
    start = end;
    afterLineEnd = false;
    while (isSpace(charAt(start))) {
      afterLineEnd |= charAt(start) == '\n';
      start++;
    }
    afterSpace = start > end;
    char c = charAt(start);
    if (start >= limit) {
      kind = Kind.END;
      start = end;
    } else if (isDigit(c) || (c == '.' && isDigit(charAt(start + 1)))) {
      kind = Kind.NUMBER;
      end = numberEnd();
    } else if (Character.isLetter(c)) {
      kind = Kind.NAME;
      end = nameEnd();
    } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
      kind = Kind.SUPERSCRIPT;
      end = skip(start, next -> SUPERSCRIPTS.indexOf(next) >= 0);
    } else {
      readMark(c);
    }
  }

  private void readMark(char c) {
    boolean power = c == '*' && charAt(start + 1) == '*';
    kind = Kind.MARK;
    mark = power ? '^' : c;
    end = start + (power ? 2 : 1);
    if (text.startsWith("...", start) || c == '…') {
      throw error("'...' stands for entries that were left out; give all of them");
    }
    if (MARKS.indexOf(c) < 0) {
      int code = text.codePointAt(start);
      boolean unprintable =
          Character.isISOControl(code) || Character.getType(code) == Character.FORMAT;
      String shown =
          unprintable ? String.format("U+%04X", code) : "'" + Character.toString(code) + "'";
      throw error("unexpected character " + shown);
    }
  }

  private int numberEnd() {
    int at = skip(start, Lexer::isDigit);
    if (charAt(at) == '.' && charAt(at + 1) != '.') {
      at = skip(at + 1, Lexer::isDigit);
    }
    if (charAt(at) == 'e' || charAt(at) == 'E') {
      int digits = charAt(at + 1) == '+' || charAt(at + 1) == '-' ? at + 2 : at + 1;
      at = isDigit(charAt(digits)) ? skip(digits, Lexer::isDigit) : at;
    }
    if (charAt(at) == '.' && charAt(at + 1) != '.') {
      throw new ParseException("a misplaced decimal point", text, at);
    }
    return at;
  }

  /** Digits end a name, so that {@code z1z2} is a product. */
  private int nameEnd() {
    int at = skip(start, Character::isLetter);
    return charAt(at) == '_'
        ? skip(at, c -> c == '_' || Character.isLetterOrDigit(c))
        : skip(at, Lexer::isDigit);
  }

  /** Returns the value of a number or a superscript. */
  BigDecimal number() {
    String digits = token();
    if (kind == Kind.SUPERSCRIPT) {
      StringBuilder plain = new StringBuilder();
      digits.chars().forEach(c -> plain.append(PLAIN.charAt(SUPERSCRIPTS.indexOf(c))));
      digits = plain.toString();
      if (!digits.matches("[+-]?[0-9]+")) {
        throw error("the superscript is not an integer");
      }
    }
    // The slack is for a point and an exponent; the size of the value is checked later.
    if (digits.length() > Limits.DIGITS + 16) {
      throw error(SizeEstimate.TOO_MANY_DIGITS);
    }
    try {
      return new BigDecimal(digits);
    } catch (NumberFormatException e) {
      throw error(SizeEstimate.TOO_MANY_DIGITS);
    }
  }

  ParseException error(String problem) {
    return new ParseException(problem, text, start);
  }

  ParseException expected(String wanted) {
    String token = token();
    String shown = token.length() > 24 ? token.substring(0, 24) + "…" : token;
    return error(
        "expected "
            + wanted
            + (kind == Kind.END ? ", but the text ends" : ", but found '" + shown + "'"));
  }

  private int skip(int from, IntPredicate test) {
    int at = from;
    while (at < limit && test.test(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private char charAt(int index) {
    return index < limit ? text.charAt(index) : '\0';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSpace(char c) {
    return c == ' ' || Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
