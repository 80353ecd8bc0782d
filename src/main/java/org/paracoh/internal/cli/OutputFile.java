package org.paracoh.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.paracoh.api.InputException;

/** Refuses an output file before the work that would be lost with it. */
final class OutputFile {
  private OutputFile() {}

  static void vet(Path file, List<String> inputs) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw refusal(file, "this is a folder, not a file");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw refusal(file, "no permission to write there");
    }
    if (Files.isRegularFile(file) && inputs.stream().anyMatch(input -> isSame(file, input))) {
      throw refusal(file, "it is also an input");
    }
  }

  private static boolean isSame(Path file, String input) {
    try {
      return Files.isSameFile(file, Arguments.path(input));
    } catch (IOException e) {
      // An input that cannot be read is reported in its turn.
      return false;
    }
  }

  private static InputException refusal(Path file, String why) {
    return new InputException("cannot write " + file + ": " + why);
  }
}
