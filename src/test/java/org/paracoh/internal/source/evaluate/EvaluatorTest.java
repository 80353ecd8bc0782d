package org.paracoh.internal.source.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RandomSource;

/** The evaluator against gringo, which is asked for the same instances. */
class EvaluatorTest {
  private static final String FACTS =
      "#const k = 2. d(1..2). a. p(1; 0; f(1); \"s\"; (1,2)). -p(2). q(1,1; 1,2; 2,0; c,1).\n";

  @Test
  void theInstancesOfAConstraintAreThoseThatGringoDerives() {
    int[] compared = {0};
    List<String> differences = new ArrayList<>();
    RandomPrograms.seeds(500, 250)
        .forEach(
            seed -> {
              String constraint = new RandomSource(seed).constraint();
              SourceProgram source = read(FACTS + constraint).source().orElseThrow();
              SourceRule rule =
                  SourceRule.parse(source.statements().get(source.statements().size() - 1));
              List<String> variables = List.copyOf(rule.globalVariables());
              Set<String> expected;
              List<Condition> body;
              try {
                body =
                    new RuleCompiler(
                            rule, new Constants(source, Map.of()), RuleCompiler.Parameters.NONE)
                        .body();
                expected =
                    derived(
                        "hit("
                            + String.join(",", variables)
                            + ") :- "
                            + rule.bodySpan().text()
                            + ".");
              } catch (InputException | Unevaluable e) {
                return;
              }
              Set<String> found = new TreeSet<>();
              new Evaluator(facts(), new Stop())
                  .forEach(
                      body,
                      Bindings.NONE,
                      solution -> {
                        found.add(
                            "hit(" + String.join(",", solution.texts(variables).values()) + ")");
                        return true;
                      });
              if (!found.equals(expected)) {
                differences.add("\n" + constraint + " has " + expected + ", not " + found);
              }
              compared[0]++;
            });
    assertThat(differences).isEmpty();
    assertThat(compared[0]).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-3", "a", "-a", "()", "(1,)", "-(1,2)", "f(\"a,\\\"(\",-g(#inf),(),#sup)"})
  void aSymbolPrintsAsItWasRead(String text) {
    assertThat(Symbol.parse(text)).hasToString(text);
  }

  private static Grounder read(String text) {
    return Grounder.read(
        List.of(Input.text(text)), Options.defaults(), Grounder.Purpose.SOLVE, new Stop());
  }

  private static Interpretation cached;

  private static Interpretation facts() {
    if (cached == null) {
      Atoms atoms = read(FACTS).ground(Request.plain(), new Stop()).program().atoms();
      cached = new Interpretation(atoms, atoms.facts());
    }
    return cached;
  }

  private static Set<String> derived(String rule) {
    Atoms atoms = read(FACTS + rule).ground(Request.plain(), new Stop()).program().atoms();
    return AtomOrder.names(atoms, atoms.facts()).stream()
        .filter(name -> name.startsWith("hit"))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
