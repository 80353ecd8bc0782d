package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.source.term.Symbol;

/** Words for the premises of a sentence, given what the reader has been told. */
final class Reasons {
  private static final int MOST_RUNS_RESTATED = 3;

  private final Theory theory;
  private final Background background;
  private final Words words;
  private final Context context;

  /** Where the telling stands. */
  interface Context {
    /** Whether it was said just now. */
    boolean isRecent(Inference premise);

    /** Whether no sentence has been said yet. */
    boolean isAtStart();

    /** Such as "steps 2 and 3". */
    String steps(Collection<Inference> premises);
  }

  Reasons(Theory theory, Background background, Words words, Context context) {
    this.theory = theory;
    this.background = background;
    this.words = words;
    this.context = context;
  }

  static List<Integer> literals(Collection<Inference> inferences) {
    return inferences.stream().map(each -> each.literal).toList();
  }

  /** How the sentence of a contradiction begins. */
  String but() {
    return context.isAtStart() ? "Here, " : "But ";
  }

  boolean isRecent(Inference premise) {
    return context.isRecent(premise);
  }

  /**
   * A clause after its premises. Those of the sentence before become "Then", and many earlier ones
   * become the numbers of their steps.
   *
   * @param more a further premise in words, or nothing
   * @param otherwise how to begin where there is no premise to name
   */
  String before(String clause, Collection<Inference> premises, String more, String otherwise) {
    List<Inference> earlier = new ArrayList<>(premises);
    earlier.removeIf(background::contains);
    boolean follows = earlier.removeIf(context::isRecent);
    if (premises.stream().anyMatch(background::contains)) {
      earlier.removeIf(each -> each.kind == Inference.Kind.SUPPOSITION);
    }
    boolean many = Run.fold(symbols(earlier)).size() > MOST_RUNS_RESTATED;
    List<Inference> named = new ArrayList<>(premises);
    named.removeIf(each -> !background.contains(each) && (many || !earlier.contains(each)));
    String reasons = (many ? "by " + context.steps(earlier) + ", " : "") + given(named, more);
    if (follows) {
      return (reasons.isEmpty() ? "Then " : "Then, ") + reasons + clause;
    }
    return capital(reasons.isEmpty() ? otherwise + clause : reasons + clause);
  }

  /** Such as "given a [line 1] and b, ", or nothing. */
  String given(Collection<Inference> premises, String more) {
    String all =
        Words.joined(
            words.facts(premises.stream().filter(background::contains).toList()),
            words.given(
                literals(premises.stream().filter(each -> !background.contains(each)).toList())),
            more);
    if (all.isEmpty() || words.isSaid(symbols(premises))) {
      return all.isEmpty() ? "" : "since " + all + ", ";
    }
    // A comma alone would not show where a list of atoms ends.
    return "given " + all + (all.endsWith("]") ? ", " : ": ");
  }

  private List<Symbol> symbols(Collection<Inference> inferences) {
    return inferences.stream().map(each -> theory.symbol(each.literal)).toList();
  }

  /** Only for a clause that starts with a word of ours: an atom keeps its spelling. */
  static String capital(String clause) {
    return Character.toUpperCase(clause.charAt(0)) + clause.substring(1);
  }
}
