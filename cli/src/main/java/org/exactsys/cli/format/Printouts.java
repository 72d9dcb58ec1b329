package org.exactsys.cli.format;

import java.util.List;
import java.util.regex.Pattern;
import org.exactsys.cli.input.Contents;
import org.exactsys.cli.input.Fidelity;

/** Reads what has no names: a formula, an array, or a tuple of arrays as SciPy returns them. */
final class Printouts {
  private static final Pattern REMARK =
      Pattern.compile("(?m)^ *+(?:>>>.*+|In \\[\\d++]:.*+|Out\\[\\d++][:=]|//.*+)|[#%].*+");
  private static final Pattern TUPLE = Pattern.compile("\\(\\s*+(?:array\\(|\\[)");
  private static final Pattern NUMPY =
      Pattern.compile(
          "array\\(|\\[[ -]*+\\d++\\.(?:\\d*+ *+(?:e[-+]\\d\\d)?[ \\n]++[-\\d]|[ \\]])");

  private Printouts() {}

  static Contents read(String written) {
    String text = Notations.plain(Overwriting.erase(written, REMARK));
    Span all = Span.of(text).stripped();
    Contents contents =
        new Contents(NUMPY.matcher(text).find() ? Fidelity.DISPLAY : Fidelity.TYPED);
    if (!all.matcher(TUPLE).lookingAt() || text.charAt(all.to() - 1) != ')') {
      boolean ended = text.startsWith("];", all.to() - 2) || text.startsWith("};", all.to() - 2);
      return contents.put(
          Contents.BARE,
          () -> ArrayLiterals.read(new Span(text, all.from(), all.to() - (ended ? 1 : 0))));
    }
    List<Span> parts = Statements.split(new Span(text, all.from() + 1, all.to() - 1), ",");
    if (parts.size() != 2 && parts.size() != 4) {
      throw all.error(
          "a tuple is read as (b, a) or (A, B, C, D), but this has " + parts.size() + " parts");
    }
    for (int i = 0; i < parts.size(); i++) {
      Span part = parts.get(i);
      contents.put(
          (parts.size() == 2 ? "ba" : "ABCD").substring(i, i + 1), () -> ArrayLiterals.read(part));
    }
    return contents;
  }
}
