package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.internal.process.StandIn;
import org.paracoh.testing.RealSolvers;

/** Clingos that are older or newer than those we work with best. */
class ClingoVersionsTest {
  /** Says what clingo 6 says of itself, lacks the mode "gringo", and solves anything. */
  private static final String SIX =
      """
      case "$*" in
        --version) echo 'clingo version 6.0.0' ;;
        *--outf=2*) cat >/dev/null; echo '{"Solver": "clingo version 6.0.0", "Result": "UNSATISFIABLE"}'; exit 20 ;;
        *) echo "*** ERROR: (clingo): In context '<clingo>': 'gringo' invalid value for: 'mode'" >&2; exit 65 ;;
      esac
      """;

  private static final boolean IS_OLD = !RealSolvers.clingo("p(X) :- 0 < X < 2.").contains("p(1)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.",
        "#include <incmode>. a.",
        "asp 1 0 0\n1 0 1 1 0 0\n0\n",
        "asp 1 0 0\n5 1 2\n1 0 1 1 0 1 2\n0\n"
      })
  void clingoSixIsNamedAndNeverBelieved(String program) throws IOException {
    CliRun.fed(program, "check", "--solver-path", StandIn.script(folder, SIX))
        .fails(4, "clingo 6.0.0", "5.4 to 5.8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p(X) :- 1<=X<=2. | chains",
        "#const n = 3. p(X) :- 0 < X, X < n. | lower and an upper bound"
      })
  void whatOnlyANewerClingoTakesIsCalledSo(String program, String feature) {
    if (IS_OLD) {
      CliRun.fed(program).fails(2, "clingo 5.6 and later", feature);
    } else {
      CliRun.fed(program).exits(0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a :- < 2.",
        "p(X) :- X < 3.",
        "p(X) :- not q(X).",
        "a b.",
        "q(2). p(X) :- q(N), 0 < X, X < N."
      })
  void otherErrorsAreNotBlamedOnTheVersion(String program) {
    assertThat(CliRun.fed(program).exits(2).err()).doesNotContain("5.6");
  }

  @Test
  void doctorSaysWhenClingoIsOld() {
    assertThat(CliRun.of("doctor").exits(0).out().contains("old: ")).isEqualTo(IS_OLD);
  }
}
