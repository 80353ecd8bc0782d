package org.paracoh.internal.explain;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.run.Call;

/**
 * The comparison of an incoherent program with a revision, without the explanation that follows.
 */
final class Since {
  private Since() {}

  static BreakingChange head(Path... files) {
    return of(Options.builder().since("HEAD"), files);
  }

  static BreakingChange of(Options.Builder options, Path... files) {
    return compared(options, false, files).change().orElseThrow();
  }

  static Compared compared(Options.Builder options, boolean counted, Path... files) {
    Call call = new Call(options.build(), Stream.of(files).map(Input::file).toList());
    Inquiry inquiry =
        new Inquiry(
            call,
            Inquiry.Mode.EXPLAIN,
            Budget.of(Duration.ofMinutes(5), call.options()),
            List.of());
    inquiry.read();
    // After so slow a verdict no trial is cut short, however busy the machine is.
    return new ChangeStage(
            inquiry, call.options().since().orElseThrow(), counted, Duration.ofMinutes(1))
        .run();
  }
}
