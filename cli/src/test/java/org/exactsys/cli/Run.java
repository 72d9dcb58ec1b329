package org.exactsys.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** One run of the command in this process. */
record Run(int status, String out, String err) {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  /** Runs a line as it is typed in the root of the checkout. */
  static Run line(String input, String line) {
    return withInput(
        input,
        WORD.matcher(line)
            .results()
            .skip(1)
            .map(word -> word.group(word.group(1) == null ? 0 : 1))
            .map(word -> word.startsWith("docs/") ? "../" + word : word)
            .toArray(String[]::new));
  }

  static Run of(String... args) {
    return withInput(new byte[0], args);
  }

  static Run withInput(String input, String... args) {
    return withInput(input.getBytes(StandardCharsets.UTF_8), args);
  }

  static Run withInput(byte[] input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    // Like a real pipe, and unlike a bare array, this cannot be previewed.
    InputStream in = new BufferedInputStream(new ByteArrayInputStream(input));
    int status = Main.run(args, in, out, new PrintWriter(err, true));
    return new Run(status, out.toString(), err.toString());
  }

  /** Returns the answer with single quotes for double ones, so that tests need no escapes. */
  String answer() {
    assertThat(status).as(err).isZero();
    return out.replace('"', '\'');
  }

  /** Returns the message about bad input. */
  String refusal() {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    return err;
  }

  /** Returns why the question has no answer. */
  String failure() {
    assertThat(status).as(out + err).isEqualTo(1);
    assertThat(err).doesNotContain("a fault in exactsys");
    return err;
  }
}
