package org.paracoh.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.paracoh.api.Causes;
import org.paracoh.api.Edit;
import org.paracoh.api.Suspect;
import org.paracoh.internal.report.AtomicFile;
import org.paracoh.internal.report.Patch;

/** Writes the best fix for --patch, and says what the file alone does not. */
final class PatchFile {
  private PatchFile() {}

  /** Without a whole fix the file is left empty, so that an old patch is never taken for a new. */
  static void write(Path file, Causes causes, Console console) {
    boolean compared = causes.changes().filter(since -> !since.changes().isEmpty()).isPresent();
    if (causes.dataAtFault() && !compared) {
      leaveEmpty(
          file,
          "the data seems to be at fault, and not a rule; paracoh relax --patch drops the facts that you allow",
          console);
      return;
    }
    Optional<Suspect> best =
        causes.suspects().stream()
            .flatMap(each -> Stream.concat(Stream.of(each), each.guesses().stream()))
            .filter(Suspect::hasFix)
            .findFirst();
    if (best.isEmpty()) {
      leaveEmpty(file, "no fix was found", console);
      return;
    }
    Suspect fix = best.get();
    String constants = Patch.flags(fix.constants());
    if (fix.edits().isEmpty()) {
      leaveEmpty(file, "the fix changes no file; run with " + constants, console);
      return;
    }
    if (!writeEdits(file, fix.edits(), console)) {
      return;
    }
    if (!fix.confident()) {
      console.say(
          "warning: "
              + file
              + " holds a guess: it gives an answer set, but may not be what you meant");
    }
    if (!constants.isEmpty()) {
      console.say(file + " is only a part of the fix: also run with " + constants);
    }
  }

  /** False if it had to leave the file empty. */
  static boolean writeEdits(Path file, List<Edit> edits, Console console) {
    OutputFile.vet(file, edits.stream().map(edit -> edit.place().file()).toList());
    try {
      Patch patch = Patch.of(edits);
      AtomicFile.write(file, out -> out.write(patch.bytes()));
      patch
          .folder()
          .ifPresent(
              folder ->
                  console.say(
                      "the fix lies outside the working folder; apply "
                          + file
                          + " with git apply in "
                          + folder));
      return true;
    } catch (Patch.Impossible e) {
      leaveEmpty(file, String.valueOf(e.getMessage()), console);
      return false;
    }
  }

  static void leaveEmpty(Path file, String why, Console console) {
    AtomicFile.write(file, out -> {});
    console.say(file + " is empty: " + why);
  }
}
