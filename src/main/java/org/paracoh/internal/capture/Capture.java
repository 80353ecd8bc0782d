package org.paracoh.internal.capture;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.process.Foreground;

/**
 * What came of running a command with the recorder.
 *
 * @param exitCode the command's own
 * @param failures how many solve calls had no answer set
 * @param trouble why the saving ended early
 */
public record Capture(
    int exitCode, Reach reach, long failures, List<Saved> saved, Optional<String> trouble) {
  /** How much of the application the recorder saw. */
  public enum Reach {
    NOTHING,
    IMPORT,
    SOLVE_CALL
  }

  /**
   * Saves the {@code most} first failed calls, and the last. Once the command has run, nothing is
   * thrown, so that its exit code stands.
   *
   * @param options for running the saved programs again
   */
  public static Capture of(List<String> command, Path folder, long most, Options options) {
    OutputFolder out = new OutputFolder(folder);
    try (Recorder recorder = new Recorder()) {
      int code = Foreground.run(command, recorder.variables(most), options.cancellation());
      Reach reach =
          recorder.sawSolveCall()
              ? Reach.SOLVE_CALL
              : recorder.sawImport() ? Reach.IMPORT : Reach.NOTHING;
      List<Saved> saved = new ArrayList<>();
      Optional<String> trouble = Optional.empty();
      try {
        out.removeEarlier();
        for (long number : recorder.recorded(most)) {
          saved.add(new Saving(recorder.read(number), out, options).run());
        }
      } catch (NoSuchFileException e) {
        trouble = Optional.of(e.getFile() + " was removed while the command ran");
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        trouble = Optional.of(Objects.requireNonNullElse(e.getMessage(), e.toString()));
      }
      return new Capture(code, reach, recorder.failures(), saved, trouble);
    } catch (IOException e) {
      throw new InputException(
          "cannot write the recorder to a temporary folder: " + e.getMessage(), e);
    }
  }
}
