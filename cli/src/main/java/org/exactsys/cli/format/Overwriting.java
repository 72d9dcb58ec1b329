package org.exactsys.cli.format;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes text in place, so that every line and column of an error message stays right. */
final class Overwriting {
  /** A line end that the parser takes as a space. */
  static final char SOFT_LINE_END = 0x0B;

  private Overwriting() {}

  /**
   * Replaces each match by text that is no longer, with spaces before it and its line ends kept.
   */
  static String replace(String text, Pattern pattern, Function<MatchResult, String> replacement) {
    return replace(Span.of(text), pattern, replacement);
  }

  static String replace(Span span, Pattern pattern, Function<MatchResult, String> replacement) {
    Matcher match = span.matcher(pattern);
    if (!match.find()) {
      return span.text();
    }
    char[] chars = span.text().toCharArray();
    do {
      String shorter = replacement.apply(match);
      blank(chars, match.start(), match.end());
      shorter.getChars(0, shorter.length(), chars, match.end() - shorter.length());
    } while (match.find());
    return new String(chars);
  }

  static String erase(String text, Pattern pattern) {
    return replace(text, pattern, match -> "");
  }

  static void blank(char[] chars, int from, int to) {
    for (int i = from; i < to; i++) {
      chars[i] = chars[i] == '\n' || chars[i] == SOFT_LINE_END ? chars[i] : ' ';
    }
  }
}
