package org.exactsys.cli.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;

/** What a command found, ready to be printed. */
public interface Answer extends Closeable {
  void write(Writer out, Style style) throws IOException;

  /** Returns why the exit status is 1, if it is. */
  Optional<String> failure();

  /** Writes the files that go with it. */
  default void saveFiles() throws IOException {}

  @Override
  default void close() throws IOException {}
}
