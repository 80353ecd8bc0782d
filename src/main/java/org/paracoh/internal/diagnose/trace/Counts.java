package org.paracoh.internal.diagnose.trace;

import java.util.List;
import java.util.function.Supplier;
import org.paracoh.internal.source.evaluate.AggregateValue;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * Puts an aggregate into numbers: what it reaches, what it is compared with, and what it could
 * reach.
 */
final class Counts {
  private static final int MOST_ATOMS = 4;

  /**
   * The numbers in words, and the atoms that account for them.
   *
   * @param missing elements that have no instance at all, if too few are the trouble
   */
  record Count(
      String text, List<Symbol> present, List<Symbol> absent, List<Condition.Element> missing) {}

  private final Evaluator actual;
  private final Supplier<Evaluator> possible;

  /** {@code possible} holds every atom of the ground program. */
  Counts(Evaluator actual, Supplier<Evaluator> possible) {
    this.actual = actual;
    this.possible = possible;
  }

  /** Of an aggregate that is wanted it names a guard that fails, and otherwise one that is met. */
  Count of(Condition.Sum sum, Bindings bindings, boolean isWanted) {
    AggregateValue reached = actual.value(sum, bindings);
    Symbol value = reached.value();
    String subject =
        "the "
            + sum.function()
                .replaceAll("[#+]", "")
                .replace("min", "minimum")
                .replace("max", "maximum");
    for (Condition.Guard guard : sum.guards()) {
      for (Symbol bound : guard.bounds(bindings)) {
        if (guard.admits(value, bound) == isWanted) {
          continue;
        }
        int order = value.compareTo(bound);
        boolean upper = guard.relation().startsWith("<") && !guard.relation().equals("<>");
        boolean tooFew =
            order < 0 || (order == 0 && (isWanted ? guard.relation().equals(">") : upper));
        String text =
            subject
                + " is "
                + value
                + (isWanted ? ", but must be " : ", which is ")
                + words(guard.relation())
                + bound;
        String verdict =
            order == 0 && !guard.relation().matches("[<>]=?")
                ? ""
                : tooFew ? "too few: " : "too many: ";
        boolean additive = sum.function().startsWith("#count") || sum.function().startsWith("#sum");
        return tooFew && additive
            ? tooFew(sum, bindings, reached, verdict + text)
            : new Count((additive ? verdict : "") + text, counted(reached), List.of(), List.of());
      }
    }
    return new Count(subject + " is " + value, counted(reached), List.of(), List.of());
  }

  private static String words(String relation) {
    return switch (relation) {
      case "<" -> "less than ";
      case "<=" -> "at most ";
      case ">" -> "more than ";
      case ">=" -> "at least ";
      case "=", "==" -> "exactly ";
      default -> "other than ";
    };
  }

  private Count tooFew(Condition.Sum sum, Bindings bindings, AggregateValue reached, String text) {
    List<Condition.Element> hopeful =
        sum.elements().stream()
            .map(
                element ->
                    new Condition.Element(
                        element.tuple(),
                        element.conditions().stream()
                            .filter(
                                each -> !(each instanceof Condition.Atom atom && atom.negated()))
                            .toList()))
            .toList();
    AggregateValue most;
    try {
      most =
          possible
              .get()
              .value(
                  new Condition.Sum(
                      sum.source(),
                      false,
                      sum.function().equals("#sum") ? "#sum+" : sum.function(),
                      hopeful,
                      List.of(),
                      sum.shared(),
                      sum.shared()),
                  bindings);
    } catch (Unevaluable e) {
      return new Count(text, counted(reached), List.of(), List.of());
    }
    boolean merged =
        most.tuples().values().stream()
            .anyMatch(same -> same.stream().map(Counts::atoms).distinct().count() > 1);
    boolean weighs = sum.function().startsWith("#sum");
    List<Symbol> absent =
        most.tuples().entrySet().stream()
            .filter(tuple -> !reached.tuples().containsKey(tuple.getKey()))
            .flatMap(
                tuple ->
                    atoms(tuple.getValue().get(0)).stream()
                        .filter(atom -> !actual.interpretation().contains(atom))
                        .limit(1))
            .distinct()
            .limit(MOST_ATOMS / 2)
            .toList();
    String ceiling =
        "; at most "
            + most.value()
            + " can be reached"
            + (merged && (weighs || absent.isEmpty()) ? ", since equal tuples count once" : "");
    return new Count(
        text + ceiling,
        absent.isEmpty() ? counted(reached) : List.of(),
        absent,
        most.tuples().isEmpty() ? sum.elements() : List.of());
  }

  private static List<Symbol> counted(AggregateValue reached) {
    return reached.tuples().values().stream()
        .flatMap(same -> atoms(same.get(0)).stream().limit(1))
        .distinct()
        .limit(MOST_ATOMS)
        .toList();
  }

  private static List<Symbol> atoms(AggregateValue.Contribution contribution) {
    return Condition.matchedAtoms(contribution.element().conditions(), contribution.bindings());
  }
}
