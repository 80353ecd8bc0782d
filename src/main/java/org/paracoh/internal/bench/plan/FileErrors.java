package org.paracoh.internal.bench.plan;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.paracoh.api.InputException;

/** Describes a failed file operation for the user. */
public final class FileErrors {
  private FileErrors() {}

  public static InputException cannot(String verb, Path file, IOException e) {
    return new InputException("cannot " + verb + " " + file + ": " + cause(e), e);
  }

  /** Java's message for the common failures is only the path again. */
  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return String.valueOf(
        e instanceof FileSystemException failure ? failure.getReason() : e.getMessage());
  }
}
