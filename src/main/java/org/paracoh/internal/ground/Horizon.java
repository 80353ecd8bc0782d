package org.paracoh.internal.ground;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.internal.ground.edit.EditedSource;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.solver.SolverLocator;

/** Finds the step at which an incremental program stops, by letting clingo run it. */
final class Horizon {
  private static final Set<Integer> FINISHED = Set.of(10, 20, 30);

  private volatile int decided = -1;
  private boolean known;

  /** The last step so far that clingo has decided. */
  OptionalInt soFar() {
    return decided < 0 ? OptionalInt.empty() : OptionalInt.of(decided);
  }

  synchronized int find(
      EditedSource program,
      Options options,
      Function<Subprocess.Exit, ParacohException> failure,
      Stop stop) {
    if (known) {
      return decided;
    }
    List<String> command =
        SolverLocator.clingo(options)
            .unbuffered("--quiet=2", "--warn=none", "--opt-mode=ignore", "--models=1");
    int[] started = {0};
    Subprocess.Exit exit =
        Subprocess.runSolver(
            command,
            stop,
            program::write,
            stdout -> {
              BufferedReader lines = new BufferedReader(new InputStreamReader(stdout, ISO_8859_1));
              for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.equals("Solving...")) {
                  decided = started[0] - 1;
                  options.observer().phase("solving step " + started[0]++);
                }
              }
              return true;
            });
    if (started[0] == 0 && exit.code() == 0) {
      throw new InputException("imax is below 1, so the incremental program has no step");
    }
    if (!FINISHED.contains(exit.code()) || started[0] == 0 || !exit.tookInput()) {
      throw failure.apply(exit);
    }
    decided = started[0] - 1;
    known = true;
    return decided;
  }
}
