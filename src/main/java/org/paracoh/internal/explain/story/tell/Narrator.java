package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.paracoh.api.Place;
import org.paracoh.api.Story;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.theory.Absences;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.source.syntax.Statement;

/** Tells arguments over one theory, each as fully as a screen allows. */
public final class Narrator {
  /** Beyond either of these, repetitions are folded even where they bring in new facts. */
  private static final int EASY_STEPS = 12;

  private static final int EASY_LENGTH = 2_400;

  /** Beyond either of these, only an outline is given. */
  private static final int MOST_STEPS = 25;

  private static final int MOST_LENGTH = 3_600;

  private static final int GROUPS_BEFORE_A_CUT = 6;
  private static final int LENGTH_OF_A_STEP = 120;

  final Theory theory;
  final Definitions definitions;
  final Background background;
  final Sayings sayings;
  final Underivable underivable;
  private final Map<Statement, Place> places = new HashMap<>();

  /** A story that is not yet written out. A lower cost reads better. */
  public record Telling(long cost, Inference argument, Supplier<Story> story) {}

  public Narrator(Theory theory, Absences absences, Definitions definitions) {
    this.theory = theory;
    this.definitions = definitions;
    sayings = new Sayings(definitions.source());
    background = new Background(theory, definitions);
    underivable = new Underivable(absences, background, definitions);
  }

  Lines newLines() {
    return new Lines(definitions.source(), places);
  }

  public Telling tell(Inference refutation) {
    List<Inference> steps = refutation.steps();
    background.learn(steps, underivable::isPlain);
    Outline full = new Outline(theory, background, false);
    Narration told =
        new Narration(this, full, Integer.MAX_VALUE).tell(full.of(steps), Integer.MAX_VALUE - 3);
    boolean easy = told.steps() <= EASY_STEPS && told.length() <= EASY_LENGTH;
    if (!easy) {
      Outline terse = new Outline(theory, background, true);
      List<Outline.Group> groups = terse.of(steps);
      told = new Narration(this, terse, Integer.MAX_VALUE).tell(groups, groups.size());
      for (int cut = 0;
          cut < 3 && (told.steps() > MOST_STEPS || told.length() > MOST_LENGTH);
          cut++) {
        told =
            new Narration(this, terse, cut == 0 ? 1 : 0)
                .tell(groups, cut < 2 ? groups.size() : GROUPS_BEFORE_A_CUT);
      }
    }
    int size = refutation.total();
    long cost =
        told.isAbridged()
            ? (long) Integer.MAX_VALUE + size
            : told.length()
                + (long) LENGTH_OF_A_STEP * told.steps()
                + size
                + (told.steps() > EASY_STEPS ? EASY_LENGTH : 0)
                + (easy ? 0 : EASY_LENGTH / 2);
    return new Telling(cost, refutation, told::story);
  }

  /** For laws that only the solver has refuted. */
  public Story bySearch(List<Law> core) {
    Lines lines = newLines();
    Citations cited = new Citations(this, lines);
    Set<Integer> read = new HashSet<>();
    List<Instance> constraints = new ArrayList<>();
    for (Law law : core) {
      if (law.kind != Law.Kind.FACT) {
        cited.add(law);
        law.formula.forEachLiteral(literal -> read.add(Math.abs(literal)));
        constraints.addAll(law.isConstraint() ? law.instances : List.of());
      }
    }
    core.stream()
        .filter(law -> law.kind == Law.Kind.FACT && read.contains(law.atoms[0]))
        .forEach(cited::add);
    String text =
        "No short argument was found. Search refutes "
            + cited.rules().size()
            + " instances of the rules"
            + lines.rules(constraints)
            + " with "
            + cited.facts().size()
            + " facts.";
    return new Story(
        Story.Kind.SEARCH,
        List.of(
            new Story.Step(
                text,
                0,
                cited.facts(),
                cited.rules(),
                List.of(),
                Optional.empty(),
                List.of(),
                true)),
        lines.quoted());
  }
}
