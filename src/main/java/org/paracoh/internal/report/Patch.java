package org.paracoh.internal.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.paracoh.api.Edit;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.input.SavedText;

/**
 * Edits as a unified diff against the bytes of the user's files, so that git apply takes it.
 *
 * @param folder where git apply must run, if that is not the working folder
 */
public record Patch(byte[] bytes, Optional<Path> folder) {
  /** No patch can hold all of the edits. The message says why. */
  public static final class Impossible extends Exception {
    private static final long serialVersionUID = 1L;

    private Impossible(String file, String why) {
      super("the fix is in " + file + ", which " + why);
    }
  }

  public static Patch of(List<Edit> edits) throws Impossible {
    return of(edits, Repositories.ofThisProcess());
  }

  static Patch of(List<Edit> edits, Repositories repositories) throws Impossible {
    Map<Path, List<Edit>> files = new LinkedHashMap<>();
    for (Edit edit : edits) {
      files
          .computeIfAbsent(plainFile(edit.place().file(), repositories), file -> new ArrayList<>())
          .add(edit);
    }
    Path here = repositories.workingFolder();
    boolean below = Repositories.holds(here, files.keySet());
    Optional<Path> root =
        repositories.rootOf(files.keySet()).filter(found -> !below || here.startsWith(found));
    Path base = root.orElseGet(() -> below ? here : ancestor(here, files.keySet(), edits));
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Path, List<Edit>> file : files.entrySet()) {
      String name = Text.toBytes(Repositories.withSlashes(base.relativize(file.getKey())));
      // With this line, names count from the root wherever git runs, but it silently skips the
      // files outside its folder. Without it, the wrong folder is an error.
      if (below && root.isPresent()) {
        text.append("diff --git " + quoted("a/" + name) + " " + quoted("b/" + name) + "\n");
      }
      text.append("--- " + header("a/" + name) + "+++ " + header("b/" + name));
      text.append(hunks(file.getKey(), file.getValue()));
    }
    return new Patch(
        text.toString().getBytes(ISO_8859_1), below ? Optional.empty() : Optional.of(base));
  }

  /** The part of a fix that no patch can hold, as flags; empty if there is none. */
  public static String flags(Map<String, String> constants) {
    return constants.entrySet().stream()
        .map(constant -> "-c " + constant.getKey() + "=" + constant.getValue())
        .collect(Collectors.joining(" "));
  }

  /** git takes no ".." in a name. An absolute name is kept whole. */
  private static Path ancestor(Path here, Collection<Path> files, List<Edit> edits) {
    boolean absolute = edits.stream().anyMatch(edit -> Path.of(edit.place().file()).isAbsolute());
    Path folder = absolute ? Objects.requireNonNull(files.iterator().next().getRoot()) : here;
    while (!Repositories.holds(folder, files) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    return folder;
  }

  private static Path plainFile(String name, Repositories repositories) throws Impossible {
    try {
      Path file = repositories.resolve(name);
      if (!Files.isRegularFile(file)) {
        throw new Impossible(name, "is a stream or is gone, and so no plain text file");
      }
      try (OpenInput opened = OpenInput.of(Input.file(file))) {
        if (opened.wrapping().isPresent()) {
          throw new Impossible(
              name,
              "is " + opened.wrapping().get() + "; git patches only plain text, such as UTF-8");
        }
        if (opened.format() != OpenInput.Format.SOURCE) {
          throw new Impossible(name, "is a ground file; change the program that it was made from");
        }
      }
      return file;
    } catch (InputException | InvalidPathException e) {
      throw new Impossible(name, "cannot be read again: " + e.getMessage());
    }
  }

  private static String hunks(Path file, List<Edit> edits) throws Impossible {
    String name = edits.get(0).place().file();
    String bytes;
    try {
      bytes = Files.readString(file, ISO_8859_1);
    } catch (IOException e) {
      throw new Impossible(name, "cannot be read again: " + e.getMessage());
    }
    SavedText saved = new SavedText(bytes);
    List<SavedText.Splice> splices = new ArrayList<>();
    for (Edit edit : edits) {
      splices.add(
          saved
              .splice(edit)
              .orElseThrow(() -> new Impossible(name, "has changed since it was read")));
    }
    return UnifiedDiff.hunks(bytes, splices);
  }

  /** git reads a name with a space up to a tab. */
  private static String header(String path) {
    return quoted(path) + (path.contains(" ") ? "\t\n" : "\n");
  }

  private static String quoted(String path) {
    String escaped =
        path.replaceAll("[\"\\\\]", "\\\\$0")
            .replace("\t", "\\t")
            .replace("\n", "\\n")
            .replace("\r", "\\r");
    return escaped.equals(path) ? path : '"' + escaped + '"';
  }
}
