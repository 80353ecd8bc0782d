package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input is exit 2 with its cause and place, and input past a limit is exit 3 with its flag. */
@Timeout(60)
class BadInputTest {
  private static final String SMODELS_END = "0\n0\nB+\n0\nB-\n1\n0\n1\n";
  private static final String GROWS = "n(0). n(X+1) :- n(X).";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"solve", "check", "explain", "transform", "query --brave"})
  void everyCommandNamesAFileThatIsNoProgram(String command) throws IOException {
    Path binary = Files.write(folder.resolve("a.out"), new byte[] {127, 'E', 'L', 'F', 2, 0, 0});
    Map.of(folder.resolve("gone.lp"), "no such file", folder, "folder", binary, "binary file")
        .forEach(
            (file, cause) ->
                CliRun.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(file)).toArray())
                    .fails(2, file + ": ", cause));
  }

  @Test
  void sourceErrorsHaveTheirPlace() {
    CliRun.fed("a.\n".repeat(1000) + "\0").fails(2, "<stdin>:1001:1", "binary");
    CliRun.fed("a.\nb :- a").fails(2, "<stdin>:", "error");
    CliRun.fed("a.\np(X) :- not q(X).").fails(2, "<stdin>:2:1", "unsafe");
    CliRun.fed("a.\n#include \"gone.lp\".").fails(2, "<stdin>:2:1", "gone.lp");
    CliRun.fed("p(" + "f(".repeat(6000) + "1" + ")".repeat(6001) + ".").fails(2, ":1:", "5000");
  }

  @ParameterizedTest
  @CsvSource({
    "1 0 1 1 0 1, 2, the line ends",
    "1 0 1 x 0 0, 2, found 'x'",
    "1 0 1 0 0 0, 2, an atom must be",
    "1 0 1 4294967297 0 0, 2, an atom must be",
    "1 0 -1 1 0 0, 2, a count must be",
    "1 0 99999999 1, 2, the line ends",
    "1 0 0 0 2000000000 1, 2, a count must be",
    "4 99999999 a 0, 2, malformed",
    "1 0 1 1 1 1 2 2 2147483647 3 2147483647, 2, overflow",
    "77 1, 2, malformed",
    "0|1 0 1 1 0 0, 3, ''"
  })
  void malformedAspif(String lines, int line, String cause) {
    CliRun.fed("asp 1 0 0\n" + lines.replace('|', '\n') + "\n0\n")
        .fails(2, "<stdin>:" + line + ": ", cause);
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 1 0, the line ends",
    "1 2 1 2 3, malformed",
    "1 0 0 0, an atom must be",
    "1 4294967297 0 0, an atom must be",
    "1 2 99999999 0 3, the line ends",
    "5 2 1 2 0 3 4 2147483647 2147483647, overflow",
    "7 2 0 0, malformed"
  })
  void malformedSmodels(String line, String cause) {
    CliRun.fed("1 5 0 0\n" + line + "\n" + SMODELS_END).fails(2, "<stdin>:2: ", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "asp 1 0 0\n1 0 1 1 0 1 -1\n4 1 a 1 1\n0",
        "1 2 1 1 2\n0\n2 a\n0\nB+\n0\nB-\n1\n0"
      })
  void aGroundFileThatIsCutAnywhereIsRefused(String whole) {
    for (int length = 5; length < whole.length(); length++) {
      CliRun.fed(whole.substring(0, length)).fails(2, "<stdin>:", "malformed");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ", "POWERSHELL"})
  void aCutOffEncodingIsRefused(SavedFilesTest.Form form) throws IOException {
    byte[] whole = form.save("a :- not a.\n".repeat(500));
    Path file = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - 5));
    CliRun.of(file).fails(2, file + ": cannot be read", "cut off");
  }

  @Test
  void anArchiveIsNamedAsOne() {
    CliRun.fed("PK\003\004\024\0\0\0").fails(2, "zip archive", "unpack");
  }

  @Test
  void weightsThatOverflowInSourceAreBadInput() {
    CliRun.fed("{a;b;c}. d :- #sum{2000000000,a:a; 2000000000,b:b; 2000000000,c:c} >= 2100000000.")
        .fails(2, "overflow");
  }

  @Test
  void costsThatOverflowAreBadInput() {
    CliRun.fed("{a; b}. :~ a. [2147483647,1] :~ a. [2147483647,2]").fails(2, "overflow");
  }

  @Test
  void anEndlessChainOfOperatorsIsRefusedBeforeItCrashesClingo() {
    CliRun.fed("a.\np(" + "-".repeat(200_000) + "1).").fails(2, "<stdin>:2:");
  }

  @Test
  void sparseAtomNumbersCostNothing() {
    for (String program :
        List.of(
            "asp 1 0 0\n1 0 1 2000000000 0 1 -2000000000\n4 1 a 1 2000000000\n0\n",
            "1 2000000000 1 1 2000000000\n0\n2000000000 a\n0\nB+\n0\nB-\n1\n0\n1\n")) {
      assertThat(CliRun.fed(program, "--memory-limit=100M", "--stats").exits(0).out())
          .contains("Believed: a\n")
          .containsPattern("Ground +: \\d atoms");
    }
  }

  @ParameterizedTest
  @CsvSource({"--max-atoms, 1000", "--max-rules, 1000", "--time-limit, 0.2", "--memory-limit, 20M"})
  @EnabledOnOs(OS.LINUX)
  void aGroundingThatNeverEndsStopsAtTheLimit(String flag, String value) {
    CliRun run = CliRun.fed(GROWS, flag, value).exits(3);
    assertThat(run.err()).contains(flag);
    assertThat(run.out()).isEqualTo("UNKNOWN\n");
  }

  @Test
  void anExactGroundingThatNeverEndsNamesItsRule() {
    CliRun run =
        CliRun.fed(
            "n(0). stop. n(X+1) :- n(X), not halt(X). halt(3) :- stop, not go. go :- not go, not stop. :- n(2).",
            "--grounding=exact",
            "--exact-limit=500");
    assertThat(run.exits(3).err()).contains("<stdin>:1:13", "--exact-limit");
  }

  @Test
  void aSmallFileCannotUnpackWithoutLimit() throws IOException {
    Path file =
        Files.write(folder.resolve("big.gz"), SavedFilesTest.Form.GZIP.save(" ".repeat(1 << 21)));
    assertThat(CliRun.of(file, "--max-source-size=1M").exits(3).err())
        .contains(file.toString(), "--max-source-size");
  }

  @ParameterizedTest
  @CsvSource({"--models=x, --models", "--time-limit=soon, seconds", "--slover, unknown option"})
  void badUsageNamesTheOption(String option, String message) {
    CliRun.of(option).fails(2, message);
  }
}
