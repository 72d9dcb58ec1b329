package org.exactsys.cli.format;

import java.util.Optional;
import org.exactsys.cli.input.Contents;
import org.exactsys.cli.input.Hints;

/**
 * A reader of one format.
 *
 * @param <T> bytes or decoded text
 */
interface Format<T> {
  /** Returns what the input holds, or nothing if it is not in this format. */
  Optional<Contents> read(T input, Hints hints);
}
