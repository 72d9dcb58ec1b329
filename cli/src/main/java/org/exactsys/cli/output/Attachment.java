package org.exactsys.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file to write. It goes through a temporary name, so that a failure leaves an old one alone. */
public final class Attachment {
  private final Path path;
  private final byte[] bytes;

  public Attachment(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes.clone();
  }

  void save() throws IOException {
    Path temporary =
        path.resolveSibling(
            "." + path.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    try {
      Files.write(temporary, bytes);
      Files.move(temporary, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
