package org.exactsys.io.source;

import com.google.common.base.CharMatcher;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.exactsys.algebra.text.ParseException;
import org.exactsys.core.internal.Interrupts;
import org.exactsys.io.literal.Decoding;
import org.exactsys.io.meaning.Interpretation;
import org.exactsys.io.meaning.Reading;
import org.exactsys.io.value.BadInput;
import org.exactsys.io.value.ByteLimit;
import org.exactsys.io.value.Hints;
import org.jspecify.annotations.Nullable;

/** Where an input comes from: a file, standard input, or the argument itself. */
public final class Source {
  /**
   * What is no formula and looks like a path: an extension, a leading folder, or plain words of
   * which none is the variable, as it is in pi/s.
   */
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "[^()\\[\\]{}^*+=;,\\n"
              + "]*\\.(?![eEdD][-0-9]*$|[zsijIZS]$)[A-Za-z]\\w*|(\\.{0,2}|~)/.*"
              + "|(?!.*[/-](s|z[12]?)\\b)[A-Za-z_]{2}[\\w/-]*");

  /** Enough for a polynomial of the highest degree in doubles. */
  private static final int PREVIEW_BYTES = 300_000;

  private final String name;
  private final @Nullable Path path;
  private final InputStream stream;

  private Source(String name, @Nullable Path path, InputStream stream) {
    this.name = name;
    this.path = path;
    this.stream = stream;
  }

  /** Returns a stream, whose name stands before each message unless it is empty. */
  public static Source named(String name, InputStream stream) {
    return new Source(name, null, stream);
  }

  /** Finds out which of the three an argument is. */
  public static Source of(String argument, InputStream standardInput) {
    if (argument.equals("-")) {
      return named("standard input", standardInput);
    }
    Path path = existing(argument);
    if (path != null) {
      if (Files.isDirectory(path)) {
        throw new BadInput(argument + " is a folder; name a file in it");
      }
      return new Source(argument, path, InputStream.nullInputStream());
    }
    if (isFileName(argument)) {
      throw new BadInput("there is no file " + argument);
    }
    return new Source(
        "", null, new ByteArrayInputStream(argument.getBytes(StandardCharsets.UTF_8)));
  }

  /** Returns whether an argument names a file, or looks as if it should. */
  public static boolean isFileName(String argument) {
    return exists(argument)
        || (argument.length() < 4096
            && FILE_NAME.matcher(argument).matches()
            && !argument.matches("(?i)nan|inf"));
  }

  public static boolean exists(String argument) {
    return existing(argument) != null;
  }

  private static @Nullable Path existing(String argument) {
    try {
      return !argument.isEmpty() && Files.exists(Path.of(argument)) ? Path.of(argument) : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Reads the one system that the input holds. */
  public Reading read(Hints hints) {
    try (InputStream in = open()) {
      if (path != null) {
        ByteLimit.require(Files.size(path));
      }
      byte[] bytes = in.readNBytes(ByteLimit.MAX_BYTES + 1);
      ByteLimit.require(bytes.length);
      return Interpretation.of(Formats.read(bytes, hints), hints);
    } catch (IOException e) {
      throw unreadable(e);
    } catch (ParseException | BadInput e) {
      throw name.isEmpty() ? e : new BadInput(name + ": " + e.getMessage());
    }
  }

  /** Returns a short input without its last line end, if it can be read again afterwards. */
  public Optional<String> preview() {
    try {
      byte[] bytes;
      if (path != null && Files.isRegularFile(path) && Files.size(path) < PREVIEW_BYTES) {
        bytes = Files.readAllBytes(path);
      } else if (stream instanceof ByteArrayInputStream held && held.available() < PREVIEW_BYTES) {
        bytes = held.readAllBytes();
        held.reset();
      } else {
        return Optional.empty();
      }
      return Optional.of(
          CharMatcher.anyOf("\r\n").trimTrailingFrom(new String(bytes, StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Returns the decoded text. */
  public String text() {
    try (InputStream in = open()) {
      byte[] bytes = in.readNBytes(ByteLimit.MAX_BYTES + 1);
      ByteLimit.require(bytes.length);
      return Decoding.decode(bytes);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Hands on each line that is not blank or a comment, holding one at a time. */
  public void forEachLine(Consumer<Line> action) {
    long number = 0;
    boolean any = false;
    try (InputStream in = open()) {
      BufferedReader lines = Decoding.reader(in);
      for (String raw = lines.readLine(); raw != null; raw = lines.readLine()) {
        Interrupts.check();
        Line line = new Line(++number, raw);
        if (!line.isBlankOrComment()) {
          action.accept(line);
          any = true;
        }
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    if (!any) {
      throw new BadInput("the input is empty");
    }
  }

  private InputStream open() throws IOException {
    return path == null ? stream : Files.newInputStream(path);
  }

  private BadInput unreadable(IOException e) {
    return new BadInput(
        "cannot read "
            + name
            + ": "
            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
  }
}
