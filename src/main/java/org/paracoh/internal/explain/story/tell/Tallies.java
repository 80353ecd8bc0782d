package org.paracoh.internal.explain.story.tell;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.theory.Formula;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Tally;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.source.evaluate.Condition;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;

/** Spells out the aggregates and the bounds of choices that inferences rest on. */
final class Tallies {
  private static final int MOST_TERMS = 8;
  private static final int MOST_RUNS_OF_FACTS = 4;

  private final Theory theory;
  private final Background background;
  private final Words words;

  /**
   * An aggregate at the moment when its instance fires.
   *
   * @param values those of the premises, and the opposite of the conclusion
   * @param needed the nearest value at which it would not fire, if there is one on one side only
   */
  record Reading(
      Instance instance, Tally tally, byte[] values, long low, long high, OptionalLong needed) {
    static final String AT_LEAST = "at least ";
    static final String AT_MOST = "at most ";

    boolean isShort() {
      return needed.orElseThrow() > high;
    }

    String bound() {
      return (isShort() ? AT_LEAST : AT_MOST) + needed.orElseThrow();
    }

    boolean isCount() {
      return tally.source().function().equals("#count");
    }
  }

  Tallies(Background background, Words words) {
    theory = background.theory;
    this.background = background;
    this.words = words;
  }

  /** Empty unless the inference rests on one #count or #sum. */
  Optional<Reading> read(Inference inference) {
    Law law = requireNonNull(inference.law);
    if (law.kind != Law.Kind.RULE || law.instances.get(0).tallies().size() != 1) {
      return Optional.empty();
    }
    Tally tally = law.instances.get(0).tallies().get(0);
    if (!tally.adds()) {
      return Optional.empty();
    }
    byte[] values = new byte[theory.atoms() + 1];
    inference.premises.forEach(
        each -> values[Math.abs(each.literal)] = (byte) Integer.signum(each.literal));
    values[Math.abs(inference.literal)] = (byte) -Integer.signum(inference.literal);
    long low = tally.extreme(values, false);
    long high = tally.extreme(values, true);
    TreeSet<Long> harmless = new TreeSet<>();
    for (Condition.Guard guard : tally.source().guards()) {
      for (long step = -1; step <= 1 && law.instances.size() == 1; step++) {
        if (!tally.holdsAt(tally.bound(guard).number() + step)) {
          harmless.add(tally.bound(guard).number() + step);
        }
      }
    }
    Long above = harmless.higher(high);
    Long below = harmless.lower(low);
    OptionalLong needed =
        above != null && below == null
            ? OptionalLong.of(above)
            : below != null && above == null ? OptionalLong.of(below) : OptionalLong.empty();
    return Optional.of(new Reading(law.instances.get(0), tally, values, low, high, needed));
  }

  /** All the atoms within its braces. */
  static Set<Integer> atoms(Tally tally) {
    Set<Integer> atoms = new LinkedHashSet<>();
    tally.tuples().forEach(tuple -> tuple.forEachLiteral(literal -> atoms.add(Math.abs(literal))));
    return atoms;
  }

  /** The positive atoms that tell whether a tuple counts. Facts do only where nothing else does. */
  List<Symbol> counted(List<Formula> tuples) {
    Set<Integer> literals = new LinkedHashSet<>();
    for (Formula tuple : tuples) {
      List<Integer> own = new ArrayList<>();
      tuple.forEachLiteral(own::add);
      List<Integer> open = own.stream().filter(each -> !theory.isSettled(each)).toList();
      List<Integer> telling = open.isEmpty() ? own : open;
      boolean conjunction = tuple.spare == 0 && !telling.isEmpty();
      literals.addAll(conjunction ? telling.subList(0, 1) : telling);
    }
    return literals.stream().filter(each -> each > 0).map(theory::symbol).toList();
  }

  /** Such as "the sum over p(1..3)". */
  String value(Reading reading, List<Symbol> atoms) {
    List<Symbol> named =
        atoms.isEmpty() ? patterns(reading.tally()).stream().limit(1).toList() : atoms;
    return (reading.isCount() ? "the count" : "the sum")
        + (named.isEmpty() ? "" : " over " + words.quoted(named, Words.Mood.ALL));
  }

  /** The positive atoms within its braces, with their local variables left open. */
  static List<Symbol> patterns(Tally tally) {
    List<Symbol> patterns = new ArrayList<>();
    Bindings global = tally.bindings().only(tally.source().shared());
    for (Condition.Element element : tally.source().elements()) {
      for (Condition condition : element.conditions()) {
        if (condition instanceof Condition.Atom atom && !atom.negated()) {
          atom.sketch(global).ifPresent(patterns::add);
        }
      }
    }
    return patterns;
  }

  /** Such as "the sum over p(1..3) is at least 7". */
  String state(Reading reading) {
    boolean rose =
        reading.low() > reading.tally().extreme(new byte[reading.values().length], false);
    return value(reading, counted(reading.tally().tuples()))
        + " is "
        + (reading.low() == reading.high()
            ? "" + reading.low()
            : rose ? "at least " + reading.low() : "at most " + reading.high());
  }

  /** How far it gets, such as "at least 7: 3 for p(1) and 4 for p(2)". */
  String reached(Reading reading) {
    boolean most = reading.needed().isPresent() && reading.isShort();
    Tally tally = reading.tally();

    List<String> terms = new ArrayList<>();
    List<Formula> counting = new ArrayList<>();
    for (int i = 0; i < tally.tuples().size(); i++) {
      int value = tally.tuples().get(i).value(reading.values());
      int weight = tally.weights().get(i).number();
      if (weight != 0 && (value > 0 || (value == 0 && (weight > 0) == most))) {
        counting.add(tally.tuples().get(i));
        terms.add(weight + " for " + words.options(counted(List.of(tally.tuples().get(i)))));
      }
    }
    long sum = most ? reading.high() : reading.low();
    List<Symbol> atoms = counted(counting);
    if (!reading.isCount()) {
      return (most ? "it is at most " : "it is at least ")
          + sum
          + (terms.isEmpty() || terms.size() > MOST_TERMS || atoms.isEmpty()
              ? ""
              : " (" + String.join(", ", terms) + ")");
    } else if (atoms.isEmpty()) {
      return most && sum == 0 ? "none is left" : "it is " + sum;
    }
    return most
        ? "only "
            + sum
            + (sum == 1 ? " is" : " are")
            + " left: "
            + words.quoted(atoms, Words.Mood.ALL)
        : (sum == 1 ? "" : "there are " + sum + ": ")
            + words.of(atoms, sum == 1 ? Words.Mood.HOLDS : Words.Mood.GIVEN);
  }

  /** The facts that pick the elements of these counts, such as who is a senior, if they are few. */
  String among(List<Reading> readings) {
    Set<Symbol> facts = new LinkedHashSet<>();
    for (Reading each : readings) {
      if (each.isCount()
          && (!isChoice(each.instance()) || (each.needed().isPresent() && each.isShort()))) {
        each.tally()
            .tuples()
            .forEach(tuple -> tuple.forEachLiteral(literal -> addFact(literal, facts)));
        counted(each.tally().tuples()).forEach(facts::remove);
      }
    }
    return facts.isEmpty() || Run.fold(facts).size() > MOST_RUNS_OF_FACTS
        ? ""
        : (words.isSaid(facts) ? " (as " : " (those with ") + words.stated(facts) + ")";
  }

  private void addFact(int literal, Set<Symbol> facts) {
    if (literal > 0 && theory.isSettled(literal) && !background.isDomain(theory.symbol(literal))) {
      facts.add(theory.symbol(literal));
    }
  }

  static boolean isChoice(Instance instance) {
    return SourceRule.parse(instance.statement()).head().stream()
        .anyMatch(head -> head.aggregate() != null);
  }

  /** Of the facts, only those are that block an element, or state a constraint or a bound. */
  boolean isWorthSaying(Inference premise, Reading reading) {
    if (premise.literal < 0 || !theory.isSettled(premise.literal)) {
      return true;
    }
    Tally tally = reading.tally();
    Set<Integer> literals = new HashSet<>();
    tally.tuples().forEach(tuple -> tuple.forEachLiteral(literals::add));
    boolean compares =
        tally.source().elements().stream()
            .flatMap(element -> element.conditions().stream())
            .anyMatch(Condition.Comparison.class::isInstance);
    if (literals.contains(-premise.literal) || compares || !isChoice(reading.instance())) {
      return !literals.contains(premise.literal);
    }
    return tally.source().guards().stream()
        .anyMatch(
            guard ->
                !(guard.term() instanceof Term.Value)
                    && theory.symbol(premise.literal).arguments().contains(tally.bound(guard)));
  }
}
