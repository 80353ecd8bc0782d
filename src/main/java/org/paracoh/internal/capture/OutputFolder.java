package org.paracoh.internal.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.report.AtomicFile;

/** Where the programs are saved. It removes only files that an earlier capture wrote. */
final class OutputFolder {
  private static final String HEADING = "% Saved by paracoh capture: ";
  private static final Pattern OWN = Pattern.compile("(solve-\\d+)(\\.not-reproduced)?\\.lp");

  private final Path folder;

  /** Makes the folder, and refuses one in which a file of the user's is in the way. */
  OutputFolder(Path folder) {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException("cannot write to " + folder + ": this is a file, not a folder");
    }
    try {
      Files.createDirectories(folder);
      if (!Files.isWritable(folder)) {
        throw new InputException("cannot write to " + folder + ": no permission to write there");
      }
      for (Path top : tops()) {
        if (!Files.readString(top, ISO_8859_1).startsWith(HEADING)) {
          throw new InputException(
              top + " was not saved by capture, and is in its way; name another folder");
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot write to " + folder + ": " + cause(e), e);
    }
  }

  static String nameOf(long number) {
    return "solve-" + number;
  }

  /** Else an old failure would pass for a new one. */
  void removeEarlier() throws IOException {
    for (Path top : tops()) {
      String name = String.valueOf(top.getFileName()).replaceFirst(OWN.pattern(), "$1");
      Matcher include =
          Pattern.compile("(?m)^#include \"" + name + "/(.+)\"\\.$")
              .matcher(Text.fromBytes(Files.readString(top, ISO_8859_1)));
      while (include.find()) {
        Path root = below(name).toAbsolutePath().normalize();
        Path file = root.resolve(include.group(1)).normalize();
        // A folder goes only once it is empty.
        while (file != null && file.startsWith(root) && file.toFile().delete()) {
          file = file.getParent();
        }
      }
      Files.delete(top);
    }
  }

  private List<Path> tops() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> OWN.matcher(String.valueOf(file.getFileName())).matches())
          .toList();
    }
  }

  Path below(String name) {
    return folder.resolve(name);
  }

  /** The text has one UTF-8 byte in each char. */
  void writeBelow(String name, String file, String text) {
    Path path = below(name).resolve(file);
    try {
      Files.createDirectories(requireNonNull(path.getParent()));
    } catch (IOException e) {
      throw new InputException("cannot write " + path + ": " + cause(e), e);
    }
    AtomicFile.write(path, out -> out.write(text.getBytes(ISO_8859_1)));
  }

  /** Its name says so if it is not the program that failed. */
  Path top(String name, boolean faithful) {
    return folder.resolve(name + (faithful ? ".lp" : ".not-reproduced.lp"));
  }

  /** Replaces the top file of a call, whichever name it had. */
  void writeTop(String name, Path file, String comment, String program) {
    String text = HEADING + comment.replaceAll("\\R", "\n% ") + "\n" + program;
    AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
    top(name, !file.equals(top(name, true))).toFile().delete();
  }

  private static String cause(IOException e) {
    return e instanceof AccessDeniedException
        ? "no permission to write there"
        : String.valueOf(e.getMessage());
  }
}
