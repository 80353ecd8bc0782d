package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paracoh.api.Cancellation;
import org.paracoh.testing.AnyClingo;

@AnyClingo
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
          --peer-expect=a=OPTIMUM     # with the name of a --peer
          second-suite                  # bench takes one suite folder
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

  @Test
  void timesTheRealSolveCommand() throws IOException {
    Path suite = Files.createDirectory(folder.resolve("suite"));
    Files.writeString(suite.resolve("odd.lp"), "a :- not a.");

    int code =
        bench(
            suite.toString(),
            "--out",
            folder + "/out",
            "-s",
            "semi-stable",
            "-t",
            "1",
            "--keep-output");

    assertThat(code).as(err.toString(UTF_8)).isEqualTo(ExitCode.SUCCESS);
    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains("suite,odd.lp,,baseline,clingo,incoherent,")
        .containsPattern("odd.lp,semi-stable,auto,clingo,paracoherent,([\\d.]+,){3}1,(\\d+,){5}");
    assertThat(out.toString(UTF_8)).containsPattern("semi-stable auto clingo +1 +1 ");
  }

  @Test
  void aPeerSolvesARunOnlyIfItsOutputSaysSo() throws IOException {
    Path suite = Files.createDirectory(folder.resolve("suite"));
    Files.writeString(suite.resolve("yes.lp"), "a.\n% OPTIMUM");
    Files.writeString(suite.resolve("no.lp"), "a.\n% no OPTIMUM\n");
    String[] words = {
      suite.toString(),
      "--out",
      folder + "/out",
      "-s",
      "split",
      "--peer=p=cat {files}",
      "--peer-expect=p=^% OPTIMUM"
    };
    assertThat(bench(words)).as(err.toString(UTF_8)).isEqualTo(ExitCode.SUCCESS);
    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains("yes.lp,,peer,p,solved,", "no.lp,,peer,p,unknown,");
    words[words.length - 1] += "!";
    assertThat(bench(words)).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString(UTF_8)).contains("--redo changed");
  }

  /** The fixture is what the first release wrote. Never regenerate it. */
  @Test
  void opensResultsOfFormatVersionOne() throws IOException {
    Path fixture = HOME.resolve("src/test/resources/org/paracoh/internal/bench/format-1");
    Path results = folder.resolve("results");
    FileUtils.copyDirectory(fixture.resolve("results").toFile(), results.toFile());
    Files.delete(results.resolve("results.csv"));

    int code =
        bench(
            fixture + "/suite",
            "--out",
            results.toString(),
            "-s",
            "semi-stable",
            "--time-limit=5",
            "--peer=slow=tail -f {files}");

    assertThat(code).isEqualTo(ExitCode.SUCCESS);
    assertThat(err.toString(UTF_8)).contains("3 of 3 runs are done");
    assertThat(results.resolve("results.csv"))
        .hasSameTextualContentAs(fixture.resolve("results/results.csv"));
    assertThat(results.resolve("report.html")).content(UTF_8).contains("two.lp");
    assertThat(results.resolve("summary.tex")).content(UTF_8).contains("peer failing & 1 & 0 &");
  }
}
