package org.exactsys.cli.format;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsys.algebra.text.ParseException;
import org.exactsys.cli.input.Contents;
import org.exactsys.cli.input.Fidelity;
import org.exactsys.cli.input.Grid;
import org.exactsys.cli.input.Hints;

/**
 * Reads the literal arrays that Python, MATLAB or C source assigns. Any other value is unreadable.
 */
final class SourceCode implements Format<String> {
  private static final String NAME = "[A-Za-z_][\\w.]*+";
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?:>++ *+)?(" + NAME + ")\\s*+(?::[^=\\n]++)?=(?!=)");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "((?:[\\w:]++\\s++){1,8}|(?:[\\w:]++\\s++){0,8}[\\w:]++<[^<>]++>\\s*+)(\\w++)((?:\\s*+\\[[^\\[\\]]*+]){0,3})(?:\\s++[A-Z_]++)?\\s*+=(?!=)");
  private static final Pattern OTHER_TARGET =
      Pattern.compile("(?:>++ *+)?([\\[(]?[A-Za-z_~][^=\\n]{0,200})=(?!=)");
  private static final Pattern CHANGING_CALL =
      Pattern.compile("(\\w++)\\.(?:append|extend|insert|reverse|pop|sort)\\(");
  private static final Pattern NAMED_FORMULA =
      Pattern.compile(
          "\\s*+\\p{L}\\w*+ *+[(\\[] *+[zsZS]\\b[^=]*+=.*+\\s*+|[^=]*+=++\\s*+0[.0]*+\\s*+");

  @Override
  public Optional<Contents> read(String written, Hints hints) {
    if (!written.contains("=")
        || written.contains("\\frac")
        || written.contains("\\begin")
        || NAMED_FORMULA.matcher(written).matches()) {
      return Optional.empty();
    }
    String text = Notations.exponents(Statements.bare(written));
    Contents contents = new Contents(text.contains("= array(") ? Fidelity.DISPLAY : Fidelity.TYPED);
    boolean found = false;
    for (Span statement : Statements.split(Span.of(text), ";\n")) {
      found |= assign(statement, contents);
    }
    return found ? Optional.of(contents) : Optional.empty();
  }

  /** Returns whether the statement assigns an array or a formula. */
  private static boolean assign(Span statement, Contents contents) {
    Matcher declaration = statement.matcher(DECLARATION);
    if (declaration.lookingAt() && statement.after(declaration.end()).stripped().startsWith("{")) {
      Span value = statement.after(declaration.end()).stripped();
      contents
          .filtersAreDiscrete("a C array named a")
          .put(
              declaration.group(2),
              () -> CArrays.read(declaration.group(1), declaration.group(3), value));
      return true;
    }
    Matcher assignment = statement.matcher(ASSIGNMENT);
    if (assignment.lookingAt()) {
      Span value = statement.after(assignment.end()).stripped();
      contents.put(assignment.group(1), () -> literal(assignment.group(1), value));
      return value.toString().chars().anyMatch(c -> "[{(^".indexOf(c) >= 0)
          || value.matcher(Pattern.compile("\\b[zs]\\b|\\d[zs]|\\d[ ,]++-?\\d")).find()
          || assignment.group(1).equals("A");
    }
    Matcher other = statement.matcher(OTHER_TARGET);
    Matcher call = statement.matcher(CHANGING_CALL);
    if (other.lookingAt() || call.lookingAt()) {
      String targets = other.lookingAt() ? other.group(1) : call.group(1);
      for (String name : targets.replaceAll("(?<=\\w)[(\\[][^)\\]]*+", "").split("[^\\w.]++", -1)) {
        if (!name.isEmpty() && !name.matches("const|static|int|float|double|for|function|if")) {
          contents.putUnreadable(name.replaceAll("\\.$", ""), () -> computed(name, statement));
        }
      }
    }
    return false;
  }

  private static Grid literal(String name, Span value) {
    Matcher call =
        value.matcher(
            Pattern.compile("(?!sqrt|Sqrt|array|single|double|[zs]\\b)([A-Za-z_][\\w.]*+)"));
    if (call.lookingAt()
        && !call.group(1)
            .matches("(np|numpy|sympy|sp)\\.(array|asarray|[mM]atrix|float\\d\\d)|[mM]atrix")) {
      throw computed(name, value);
    }
    String plain = value.toString();
    if (plain.contains("`") || plain.contains("*^") || plain.contains("Sqrt")) {
      return ArrayLiterals.read(new Span(Notations.plain(value.text()), value.from(), value.to()));
    }
    return ArrayLiterals.read(value);
  }

  private static ParseException computed(String name, Span place) {
    return place.error(
        "`"
            + name
            + "` is computed, and code is never run; save its value to a file, or write it out");
  }
}
