package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paracoh.api.Cancellation;

class BenchCommandTest {
  private static final Path HOME = Path.of(System.getProperty("paracoh.home"));

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int bench(String... words) {
    List<String> line = new ArrayList<>(List.of("bench"));
    line.addAll(List.of(words));
    return Cli.run(
        line,
        new Console(
            InputStream.nullInputStream(),
            out,
            new PrintStream(err, true, UTF_8),
            "",
            Map.of(),
            new Cancellation()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          --algorithm=auto,fast       # --algorithm takes one of auto, filtering
          --jobs=0                    # --jobs takes a whole number from 1
          --time-limit=0              # --time-limit must be above 0
          --sbatch=--exclusive        # --sbatch needs --slurm
          --out=                      # needs --out DIR
          --peer=cat {files}          # --peer takes NAME=
          --peer=a=cat                # --peer a: needs a command, and after it the word {files}
          --peer=a=cat '{files}       # --peer a: a quote is not closed
          --peer=a=cat {files} | wc   # --peer a: no shell runs the command
          --peer=a=./missing {files}  # --peer a: found no program ./missing
          second-suite                # bench takes one suite folder
          """)
  void explainsBadUsageAndWritesNothing(String word, String message) {
    Path results = folder.resolve("results");

    int code =
        bench(HOME.resolve("test-instances/suite").toString(), "--out", results.toString(), word);

    assertThat(code).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString(UTF_8)).contains(message).hasLineCount(1);
    assertThat(results).doesNotExist();
  }

  @Test
  void explainsAnEmptySuite() {
    assertThat(bench(folder.toString(), "--out", folder + "/out")).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString(UTF_8)).contains(folder + ": no instances");
  }
}
