package org.exactsys.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects one answer's lines of text and JSON keys. Mutable. */
public final class Report implements Answer {
  private static final int LABEL_WIDTH = 9;

  private final List<String> lines = new ArrayList<>();
  private final Map<String, Object> keys = new LinkedHashMap<>();
  private @Nullable String failure;

  /** Returns the report of a question that has no answer. */
  public static Report noAnswer(String reason) {
    return new Report().put("reason", reason).fail(reason);
  }

  public Report line(String line) {
    lines.add(line);
    return this;
  }

  /** Adds the line that says what was read, and its key. */
  public Report read(String description) {
    return entry("Read", description);
  }

  /** Adds a labelled line, and the same value under the label in lower case. */
  public Report entry(String label, Object value) {
    return put(label.toLowerCase(Locale.ROOT), value)
        .line(label + ":" + " ".repeat(Math.max(LABEL_WIDTH - label.length() - 1, 1)) + value);
  }

  /** Continues a labelled line. */
  public Report more(String line) {
    return line(" ".repeat(LABEL_WIDTH) + line);
  }

  public Report lines(List<String> more) {
    lines.addAll(more);
    return this;
  }

  /** Sets a key to anything that {@link Json} writes. */
  public Report put(String key, Object value) {
    keys.put(key, value);
    return this;
  }

  /** Adds the notes to both forms. */
  public Report notes(List<String> notes) {
    notes.forEach(note -> line("Note:    " + note));
    return put("notes", notes);
  }

  public Report fail(String reason) {
    failure = reason;
    return this;
  }

  @Override
  public void write(Writer out, boolean json) throws IOException {
    if (json) {
      Json.write(keys, out);
      out.write('\n');
      return;
    }
    for (String line : lines) {
      out.write(line);
      out.write('\n');
    }
  }

  @Override
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }
}
