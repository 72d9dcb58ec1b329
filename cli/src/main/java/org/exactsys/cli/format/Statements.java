package org.exactsys.cli.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits source code, without reading it as any one language. */
final class Statements {
  /** Comments and strings. A quote after an operand is MATLAB's transpose. */
  private static final Pattern OPENING =
      Pattern.compile(
          "/\\*|(?m:^ *+%\\{ *+$)|\"\"\"|'''|//|[#%\"]|(?<![\\w\\])}.'])'|\\.\\.\\.(?="
              + " *+(?:%.*+)?\\n"
              + ")|\\\\(?=\\n"
              + ")");

  private Statements() {}

  /** Blanks comments and strings, and joins continued lines. */
  static String bare(String text) {
    char[] chars = text.toCharArray();
    Matcher opening = OPENING.matcher(text);
    int at = 0;
    while (opening.find(at)) {
      String mark = opening.group().strip();
      String closing =
          switch (mark) {
            case "/*" -> "*/";
            case "%{" -> "%}";
            case "\"\"\"", "'''", "\"", "'" -> mark;
            default -> "\n";
          };
      at = end(text, opening.end(), closing);
      if (!text.regionMatches(opening.start() - 6, "dtype=", 0, 6)) {
        Overwriting.blank(chars, opening.start(), at);
      }
      if (mark.equals("...") || mark.equals("\\")) {
        chars[at - 1] = Overwriting.SOFT_LINE_END;
      }
    }
    return new String(chars);
  }

  /**
   * Returns the offset after the closing mark. A mark of one character does not outlast its line.
   */
  private static int end(String text, int from, String closing) {
    for (int i = from; i < text.length(); i++) {
      if (text.startsWith(closing, i) || (closing.length() == 1 && text.charAt(i) == '\n')) {
        return i + closing.length();
      }
    }
    return text.length();
  }

  /** Splits at separators that no bracket encloses. Braces count only after an equals sign. */
  static List<Span> split(Span span, String separators) {
    List<Span> parts = new ArrayList<>();
    int depth = 0;
    int start = span.from();
    char last = ' ';
    for (int i = span.from(); i < span.to(); i++) {
      char c = span.text().charAt(i);
      boolean block = depth == 0 && (c == '}' || (c == '{' && last != '='));
      if (block || (depth == 0 && separators.indexOf(c) >= 0 && last != '=')) {
        parts.add(new Span(span.text(), start, i).stripped());
        start = i + 1;
      } else {
        depth = Math.max(0, depth + ("([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0));
      }
      last = Character.isWhitespace(c) ? last : c;
    }
    parts.add(span.after(start).stripped());
    return parts.stream().filter(part -> !part.isEmpty()).toList();
  }
}
