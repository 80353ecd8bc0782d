package org.paracoh.internal.report;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.paracoh.api.InputException;

/** Replaces a file as a whole, or not at all. */
public final class AtomicFile {
  /** Writes the new content. */
  @FunctionalInterface
  public interface Content {
    void write(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Throws {@link InputException} with the cause if the file cannot be written. */
  public static void write(Path file, Content content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe cannot be replaced.
        writeTo(file, content, false);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw new InputException("cannot write " + file + ": " + cause(e), e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = target.resolveSibling(".paracoh-" + UUID.randomUUID() + ".tmp");
    try {
      writeTo(draft, content, true);
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeTo(Path file, Content content, boolean sync) throws IOException {
    try (FileOutputStream raw = new FileOutputStream(file.toFile())) {
      OutputStream buffered = new BufferedOutputStream(raw, 1 << 16);
      content.write(buffered);
      buffered.flush();
      if (sync) {
        raw.getFD().sync();
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause() == null ? null : e.getCause().getMessage(), e);
    }
  }

  /** Java words a failed open as "path (reason)", and that path is the draft's. */
  private static String cause(IOException e) {
    return String.valueOf(e.getMessage()).replaceFirst("(?s)^.*\\((.*)\\)$", "$1");
  }
}
