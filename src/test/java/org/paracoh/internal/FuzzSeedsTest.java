package org.paracoh.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.paracoh.internal.ground.SourceFuzzer;
import org.paracoh.internal.program.format.AspifFuzzer;
import org.paracoh.internal.program.format.SmodelsFuzzer;
import org.paracoh.internal.solver.OutputFuzzer;

/** Keeps the fuzz targets working. A seed that is refused would lead the fuzzer nowhere. */
class FuzzSeedsTest {
  private interface Target {
    boolean accepts(byte[] data) throws IOException;
  }

  @Test
  void aspif() throws IOException {
    assertAccepted("aspif", AspifFuzzer::accepts);
  }

  @Test
  void smodels() throws IOException {
    assertAccepted("smodels", SmodelsFuzzer::accepts);
  }

  @Test
  void source() throws IOException {
    assertAccepted("source", SourceFuzzer::accepts);
  }

  @Test
  void solverOutput() throws IOException {
    assertAccepted("output", OutputFuzzer::accepts);
  }

  private static void assertAccepted(String folder, Target target) throws IOException {
    List<Path> seeds;
    try (Stream<Path> files =
        Files.list(
            Path.of(System.getProperty("paracoh.home"), "src/test/resources/fuzz", folder))) {
      seeds = files.toList();
    }
    assertThat(seeds).isNotEmpty();
    for (Path seed : seeds) {
      assertThat(target.accepts(Files.readAllBytes(seed))).as("%s", seed).isTrue();
    }
  }
}
