package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paracoh.internal.cli.RelaxCommandTest.cafe;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paracoh.testing.AnyClingo;

/** What relax cannot take, and how it says so. */
@AnyClingo
class RelaxErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --soften=rota.lp:6       | rota.lp:6: this line holds no constraint and no choice with bounds; the nearest is on line 7
          --soften=rota.lp:18      | the nearest is on line 16
          --soften=week.lp:1       | and neither does the rest of that file
          --soften=rotta.lp:7      | no such file; did you mean test-instances/cafe/rota.lp?
          --soften=rota.lp         | FILE:LINE[=PRICE]
          --soften=rota.lp:7=0     | rota.lp:7: a price must be positive, not 0
          --soften=rota.lp:7=1.5   | a price is a term, such as 8 or 2*K, not '1.5'
          --soften=rota.lp:7=P     | the price uses P, but the global variables here are D, S, K
          --soften=rota.lp:7=K-1   | rota.lp:7:1: a price must be one positive number, but K-1 is 0 with D=
          --soften=rota.lp:7=high  | a price must be one positive number, but high is high
          --drop=awey/2            | no input fact of awey/2; did you mean away/2?
          --drop=away/3            | no input fact of away/3; did you mean away/2?
          --drop=away              | NAME/ARITY[=PRICE], such as leave/2=5, not 'away'; did you mean away/2?
          --drop=work/3            | which comes from test-instances/cafe/rota.lp:4:1
          --drop=away/2=-1         | --drop away/2: a price must be positive, not -1
          --drop=away/2=much       | a whole number
          --trust=weak.lp          | --trust weak.lp: the program has no such file; did you mean test-instances/cafe/week.lp?
          --opt-mode=optN          | -n 0 lists all ways
          """)
  void aFlagThatDoesNotFitNamesItsPlace(String flag, String message) {
    cafe(flag).fails(2, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          % paracoh: soften~a.~:- a.              | <stdin>:1:1: soften must stand directly above a constraint
          a.~% paracoh: soften -2~:- a.           | <stdin>:2:1: a price must be positive, not -2
          leave(1).~% paracoh: drop laeve/1       | <stdin>:2:1: the program has no input fact of laeve/1; did you mean leave/1?
          asp 1 0 0~1 0 0 0 0~0~                  | relax needs the source of a program
          a.~#edge (1,2) : a.                     | <stdin>:2:1: relax solves a program by itself
          """)
  void soDoesAProgram(String program, String message) {
    CliRun.fed(program.replace('~', '\n'), "relax").fails(2, message);
  }

  @Test
  void aCommentThatCannotBeReadIsOnlyWarnedOf() {
    CliRun run = CliRun.fed("% paracoh: drop a\n% paracoh: drop b/0\na. b. :- a, b.", "relax");
    assertThat(run.exits(0).out()).contains("drop b");
    assertThat(run.err()).contains("<stdin>:1:1: warning", "NAME/ARITY=PRICE");
  }

  @Test
  void aLineOfAPartThatIsNotGroundedSaysWhatIsMissing() {
    CliRun.fed("a.\n#program more.\n:- a.", "relax", "--soften=-:3").fails(2, "add --part");
  }
}
