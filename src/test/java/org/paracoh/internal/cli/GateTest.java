package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.api.Cancellation;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.report.Checked;

@Timeout(60)
class GateTest {
  private static Observer failingOnce() {
    AtomicBoolean failed = new AtomicBoolean();
    return new Observer() {
      @Override
      public void phase(String name) {
        if (!failed.getAndSet(true)) {
          throw new IllegalStateException("planted");
        }
      }
    };
  }

  @Test
  void anInternalErrorOnOneFileKeepsTheOtherVerdicts(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("good.lp"), "a.").toString();
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            nowhere,
            new PrintStream(nowhere),
            "",
            Map.of(),
            new Cancellation());
    Options options = Options.builder().threads(1).observer(failingOnce()).build();
    List<Checked> results = new ArrayList<>();
    new Gate(options, List.of(), Verdict.COHERENT, Duration.ZERO, console)
        .checkEach(List.of(file, file), results::add);
    assertThat(results)
        .extracting(Checked::outcome)
        .containsExactly(Checked.Outcome.SOLVER_FAILED, Checked.Outcome.PASSED);
    assertThat(results.get(0).error()).contains("internal error", "planted");
  }
}
