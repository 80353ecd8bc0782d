package org.paracoh.internal.search.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paracoh.Paracoh;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Result;
import org.paracoh.api.Semantics;
import org.paracoh.testing.BruteForce;
import org.paracoh.testing.Pair;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.TinyProgram;

/** The tuned path, on programs too large for its single opening call. */
class AutoTest {
  private static final String BALLAST =
      "{ pad(1..3001) }. :- pad(X). #show a/0. #show b/0. #show c/0. #show d/0. #show e/0. #show f/0.";

  /** Constraints that never fire, and make the program a single component. */
  private static final String TIES =
      ":- pad(X), pad(1). :- pad(1), a. :- pad(1), b. :- pad(1), c. :- pad(1), d. :- pad(1), e. :- pad(1), f.";

  @ParameterizedTest
  @CsvSource({"1,true", "2,true", "3,true", "1,false", "2,false"})
  void everyShareOfCoresFindsAModel(int threads, boolean tied) {
    RandomPrograms.seeds(400 + threads, 16)
        .forEach(
            seed -> {
              TinyProgram program = RandomPrograms.rich(seed);
              Semantics semantics = Semantics.values()[seed % 2];
              List<Pair> expected = BruteForce.models(program, semantics);
              Result result =
                  new Paracoh(Options.builder().semantics(semantics).threads(threads).build())
                      .solve(Input.text(program.text() + BALLAST + (tied ? TIES : "")));
              assertThat(Pair.all(result))
                  .as(program.text())
                  .hasSize(Math.min(1, expected.size()))
                  .isSubsetOf(expected);
            });
  }

  @Test
  void aLoneOddLoopAmongManyEvenOnesTakesAVerdictAndACandidate() {
    String program =
        "p(X) :- X = 1..2000, not q(X). q(X) :- X = 1..2000, not p(X). a :- not a. :- a, p(X), q(X).";
    Result result = new Paracoh(Options.builder().threads(1).build()).solve(Input.text(program));
    assertThat(result.models().get(0).believed()).containsExactly("a");
    assertThat(result.statistics().solverCalls()).isEqualTo(2);
  }
}
