package org.paracoh.internal.explain.story;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.paracoh.api.Grounding;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.api.Story;
import org.paracoh.internal.explain.story.RandomSource.Clause;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.run.Call;
import org.paracoh.testing.RealSolvers;

/**
 * clingo confirms each step from what it cites. A fact that is not cited may be absent, and the
 * head of an instance that is not cited may be anything, if gringo finds its positive body
 * possible.
 */
class RandomStoriesTest {
  private static final int PROGRAMS = 25;

  /** A story, and the atoms that gringo found possible. */
  private record Told(RandomSource source, Optional<Story> story, List<String> possible) {}

  @Test
  @Timeout(3600)
  void clingoConfirmsEveryStepAndNoneIsIdle() {
    Map<String, Integer> census = new TreeMap<>();
    int wanted = PROGRAMS * Integer.getInteger("paracoh.rounds", 1);
    int programs = 0;
    for (long seed = 0; programs < wanted; seed++) {
      RandomSource source = new RandomSource(seed);
      if (RealSolvers.isCoherent(source.text())) {
        continue;
      }
      programs++;
      Told told = tell(source);
      census.merge(told.story().map(story -> story.kind().name()).orElse("NONE"), 1, Integer::sum);
      if (told.story().isPresent()) {
        List<Story.Step> steps = told.story().get().steps();
        String about =
            "seed "
                + seed
                + "\n"
                + source.text()
                + steps.stream().map(Story.Step::text).collect(Collectors.joining("\n"));
        requireShape(steps, about);
        assertThat(RealSolvers.isCoherent(counterExamples(told, steps))).as(about).isFalse();
        census.merge("steps", steps.size(), Integer::sum);
        census.merge(
            "with cases",
            steps.stream().anyMatch(step -> step.text().contains("Suppose")) ? 1 : 0,
            Integer::sum);
      }
    }
    System.out.println(census);
    assertThat(census.get("FULL")).isGreaterThan(wanted * 9 / 10);
    assertThat(census.get("with cases")).isPositive();
  }

  @Test
  void aStepThatCitesTooLittleIsCaught() {
    int caught = 0;
    for (long seed = 0; caught < 3; seed++) {
      assertThat(seed).isLessThan(30);
      RandomSource source = new RandomSource(seed);
      if (!RealSolvers.isCoherent(source.text())) {
        Told told = tell(source);
        List<Story.Step> steps = new ArrayList<>(told.story().orElseThrow().steps());
        steps.replaceAll(
            step ->
                new Story.Step(
                    "",
                    step.depth(),
                    List.of(),
                    step.rules(),
                    step.uses(),
                    step.supposes(),
                    step.concludes(),
                    step.contradiction()));
        caught += RealSolvers.isCoherent(counterExamples(told, steps)) ? 1 : 0;
      }
    }
  }

  private static Told tell(RandomSource source) {
    try (Stop stop = new Stop()) {
      Call call = new Call(Options.builder().build(), List.of(Input.text(source.text())));
      call.read(Grounder.Purpose.EXPLAIN, stop);
      GroundProgram ground = call.ground(Request.traced(Grounding.SIMPLIFIED), stop).program();
      AtomicReference<Story> best = new AtomicReference<>();
      StorySearch search =
          new StorySearch(call.definitions().orElseThrow(), ground, any -> true, best::set, stop);
      if (!search.tryPlainly()) {
        search.tryCases(call.search(ground, Semantics.SEMI_EQUILIBRIUM), any -> true);
      }
      Atoms atoms = ground.atoms();
      return new Told(
          source,
          Optional.ofNullable(best.get()),
          atoms.ordinary().stream().filter(atoms::isNamed).mapToObj(atoms::name).toList());
    }
  }

  /** Each step is used by a later one, and only while its case is open or is being closed. */
  private static void requireShape(List<Story.Step> steps, String about) {
    Set<Integer> used = new HashSet<>();
    for (int i = 0; i < steps.size(); i++) {
      for (int earlier : steps.get(i).uses()) {
        assertThat(earlier).as(about).isLessThan(i);
        for (Story.Step between : steps.subList(earlier + 1, i)) {
          assertThat(between.depth()).as(about).isGreaterThanOrEqualTo(steps.get(earlier).depth());
        }
        used.add(earlier);
      }
    }
    assertThat(used).as(about).hasSize(steps.size() - 1);
    assertThat(steps.get(steps.size() - 1).contradiction()).as(about).isTrue();
    assertThat(steps.get(steps.size() - 1).depth()).as(about).isZero();
  }

  /** A program with an answer set for each way in which a step could be wrong. */
  private static String counterExamples(Told told, List<Story.Step> steps) {
    List<String> lines = new ArrayList<>(List.of("1 { step(0.." + (steps.size() - 1) + ") } 1."));
    told.possible().forEach(atom -> lines.add("possible(" + atom + ")."));
    told.source().facts.forEach(fact -> lines.add("{ " + fact + " }."));
    lines.add("allowed(A) :- possible(A).");
    RandomSource.DERIVED.forEach(atom -> lines.add(":- " + atom + ", not allowed(" + atom + ")."));
    for (int i = 0; i < told.source().clauses.size(); i++) {
      lines.addAll(uncited(i, told.source().clauses.get(i)));
    }
    for (int i = 0; i < steps.size(); i++) {
      lines.addAll(claim(told.source(), steps, i));
    }
    return String.join("\n", lines);
  }

  private static String instance(int index, Clause clause) {
    return "cited("
        + Stream.concat(Stream.of("" + index), clause.variables().stream())
            .collect(Collectors.joining(","))
        + ")";
  }

  private static List<String> uncited(int index, Clause clause) {
    List<String> lines = new ArrayList<>();
    for (List<String> head : clause.derives()) {
      StringJoiner body =
          new StringJoiner(", ")
              .add("allowed(" + head.get(0) + ")")
              .add("not " + instance(index, clause));
      for (String literal : Stream.concat(clause.body().stream(), head.stream().skip(1)).toList()) {
        if (literal.matches("-?[a-z](\\([\\w,]*\\))?")) {
          body.add("possible(" + literal + ")");
        } else if (literal.matches("[A-Z] [!<>=]+ \\w")) {
          body.add(literal);
        }
      }
      // gringo knows which values an aggregate can take.
      lines.add(
          "{ "
              + head.get(0)
              + " } :- "
              + body
              + (clause.variables().contains("N") ? ", possible(n(N))." : "."));
    }
    return lines;
  }

  private static List<String> claim(RandomSource source, List<Story.Step> steps, int index) {
    Story.Step step = steps.get(index);
    String now = "step(" + index + ")";
    List<String> lines = new ArrayList<>();
    step.facts().forEach(fact -> lines.add(fact.atom() + " :- " + now + "."));
    for (Story.Rule rule : step.rules()) {
      Clause clause = source.clauses.get(rule.place().line() - 1);
      List<String> values = new ArrayList<>(List.of(now));
      clause
          .variables()
          .forEach(name -> values.add(name + " = " + rule.bindings().getOrDefault(name, "0..15")));
      lines.add(clause.with(values));
      lines.add(
          instance(rule.place().line() - 1, clause) + " :- " + String.join(", ", values) + ".");
    }
    List<String> premises = new ArrayList<>(step.supposes().stream().toList());
    for (Story.Step earlier : step.uses().stream().map(steps::get).toList()) {
      if (earlier.depth() <= step.depth()) {
        earlier.supposes().ifPresent(premises::add);
        premises.addAll(earlier.concludes());
      }
    }
    premises.forEach(
        literal ->
            lines.add(":- " + now + ", " + ("not " + literal).replace("not not ", "") + "."));
    for (String literal : step.concludes()) {
      lines.add(
          "allowed(" + literal.replace("not ", "").replace("_", "0..15") + ") :- " + now + ".");
    }
    if (!step.contradiction()) {
      lines.add(
          ":- "
              + String.join(", ", Stream.concat(Stream.of(now), step.concludes().stream()).toList())
              + ".");
    }
    return lines;
  }
}
