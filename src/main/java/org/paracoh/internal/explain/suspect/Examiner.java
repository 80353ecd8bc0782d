package org.paracoh.internal.explain.suspect;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Verdict;
import org.paracoh.internal.explain.trial.Budget;
import org.paracoh.internal.explain.trial.Failure;
import org.paracoh.internal.ground.Trial;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.StatementScanner;

/**
 * The one place that tries a fix. Almost any weakening restores an answer set, so it also asks
 * clingo what the fix has left alive. Several threads may use it at once.
 */
final class Examiner {
  private static final int MOST_MODELS = 30;

  /** Each answer set is printed, so of a larger program two must do. */
  private static final int MANY_ATOMS = 20_000;

  private static final long LEAST_BYTES = 256L << 20;
  private static final long BYTES_PER_RULE = 2000;

  /** With fewer atoms to decide, it is chance if a fix leaves just one answer set. */
  private static final int WIDE_SEARCH = 16;

  private static final String FIRES = StatementScanner.RESERVED + "_fires";

  private final Failure failure;
  private final Trial trial;
  private final List<SourceRule> rules;
  private final Map<Statement, String> outsideConflict = new HashMap<>();
  private final Map<Statement, String> unconstrained = new HashMap<>();
  private final Map<Statement, String> notGiven = new HashMap<>();
  private final AtomicInteger trials = new AtomicInteger();

  private @Nullable Set<Signature> firing;

  Examiner(Failure failure, Vocabulary program, Set<Statement> conflict) {
    this.failure = failure;
    trial = new Trial(program.definitions.source(), failure.options());
    failure.given().forEach(file -> file.allStatements().forEach(each -> notGiven.put(each, "")));
    rules = program.rules;

    for (SourceRule rule : rules) {
      String free = withoutConstraint(rule);
      if (!free.equals(rule.statement().text())) {
        unconstrained.put(rule.statement(), free);
        if (!conflict.isEmpty() && !conflict.contains(rule.statement())) {
          outsideConflict.put(rule.statement(), free);
        }
      }
    }
  }

  private static String withoutConstraint(SourceRule rule) {
    List<Splice> bounds =
        rule.head().stream()
            .map(Literal::aggregate)
            .filter(Objects::nonNull)
            .flatMap(choice -> Stream.of(choice.left(), choice.right()))
            .filter(guard -> !guard.isEmpty())
            .map(guard -> Splice.of(guard, ""))
            .toList();
    return RuleParts.isConstraint(rule) ? "" : Splice.apply(rule.statement(), bounds);
  }

  int trials() {
    return trials.get();
  }

  /** With the fix alone. */
  Verdict verdict(Fix fix, Stop stop) {
    return run(fix, 1, stop, List.of(fix.edits())).verdict();
  }

  /** Later layers of new texts override earlier ones. */
  private Trial.Result run(Fix fix, int models, Stop stop, List<Map<Statement, String>> layers) {
    trials.incrementAndGet();
    Map<Statement, String> texts = new HashMap<>();
    layers.forEach(texts::putAll);
    return run(texts, fix.constants(), models, stop);
  }

  private Trial.Result run(
      Map<Statement, String> texts, Map<String, String> constants, int models, Stop stop) {
    long bytes = LEAST_BYTES + BYTES_PER_RULE * failure.plain().rules().size();
    Budget budget = failure.budget();
    return budget.run(
        trial.replacing(texts, constants).counting(models, bytes),
        budget.glance(failure.plainTime()),
        stop);
  }

  /** The fix with what trials show of it; empty if it does not help. */
  Optional<Fix> examine(Fix fix, Stop stop) {
    Map<Statement, String> edits = fix.edits();
    Verdict narrow =
        fix.parts().size() > 1 || outsideConflict.isEmpty()
            ? Verdict.UNKNOWN
            : run(fix, 1, stop, List.of(outsideConflict, edits)).verdict();
    if (narrow == Verdict.INCOHERENT) {
      return Optional.empty();
    }
    Trial.Result first = run(fix, 1, stop, List.of(edits));
    if (!first.isCoherent()) {
      boolean remains = narrow == Verdict.COHERENT && first.verdict() == Verdict.INCOHERENT;
      return Optional.of(fix.with(Set.of(Sign.ENDS_ONE_CONFLICT))).filter(unused -> remains);
    }
    Set<Sign> signs = EnumSet.of(Sign.RESTORES);
    if (!fix.harms()) {
      if (failure.expectsAnswer()) {
        signs.add(Sign.ADMITS_ANSWER);
      }
      Map<Statement, SourceRule> fixed = new LinkedHashMap<>();
      edits.forEach(
          (statement, text) -> RuleParts.parse(text).ifPresent(rule -> fixed.put(statement, rule)));
      if (emptiesChoice(fix, fixed, first.atoms(), stop)) {
        signs.add(Sign.EMPTIES_CHOICE);
      } else if (fixed.entrySet().stream()
          .anyMatch(each -> switchesOff(fix, each.getKey(), each.getValue(), stop))) {
        signs.add(Sign.DISABLES);
      } else if (!fix.isPlain()) {
        probeConstraints(fix, fixed, signs, stop);
      }
      if (!fix.with(signs).harms()) {
        long answers = count(fix, fixed, signs, stop);
        return Optional.of(fix.with(signs).leaving(answers));
      }
    }
    return Optional.of(fix.with(signs));
  }

  /** clingo tries atoms as false first, so the first answer set shows how little will do. */
  private boolean emptiesChoice(
      Fix fix, Map<Statement, SourceRule> fixed, Map<Signature, Integer> atoms, Stop stop) {
    List<Signature> chosen =
        rules.stream()
            .filter(RuleParts::isChoice)
            .flatMap(rule -> RuleParts.derived(fixed.getOrDefault(rule.statement(), rule)).stream())
            .map(RuleParts::predicate)
            .toList();
    if (chosen.stream().anyMatch(failure.nearest()::containsKey)
        && chosen.stream().noneMatch(atoms::containsKey)
        && !fix.isPlain()) {
      return true;
    }
    for (Map.Entry<Statement, SourceRule> each : fixed.entrySet()) {
      SourceRule before = SourceRule.parse(each.getKey());
      SourceRule after = each.getValue();
      if (!RuleParts.isChoice(after)
          || (before.headSpan().text().equals(after.headSpan().text()) && fix.isPlain())) {
        continue;
      }
      Signature predicate = RuleParts.predicate(RuleParts.derived(after).get(0));
      boolean dwindles =
          RuleParts.isChoice(before)
              && !before.globalVariables().isEmpty()
              && !fix.isPlain()
              && 2 * atoms.getOrDefault(predicate, 0)
                  < failure.nearest().getOrDefault(predicate, 0);
      boolean forced =
          after.head().stream()
              .map(Literal::aggregate)
              .noneMatch(choice -> choice != null && choice.isAntitone());
      boolean alone =
          rules.stream()
                  .filter(RuleParts::isChoice)
                  .filter(
                      rule -> RuleParts.predicate(RuleParts.derived(rule).get(0)).equals(predicate))
                  .count()
              <= 1;
      if (alone
          && (dwindles
              || (!forced
                  && run(fix, 1, stop, List.of(fix.edits(), Map.of(each.getKey(), "")))
                      .isCoherent()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a condition that is added to a constraint keeps it from ever making its demand: in some
   * answer set it would, and with the condition in none.
   */
  private boolean switchesOff(Fix fix, Statement statement, SourceRule after, Stop stop) {
    SourceRule before = SourceRule.parse(statement);
    List<String> old = before.body().stream().map(Literal::key).toList();
    List<Literal> premise =
        after.body().stream()
            .filter(each -> !(after.head().isEmpty() && old.contains(each.key()) && isDemand(each)))
            .toList();
    List<Literal> wider = premise.stream().filter(each -> old.contains(each.key())).toList();
    Function<List<Literal>, Verdict> holds =
        body -> {
          String probe = fix.edits().get(statement) + " " + firing(RuleParts.joined(body));
          return run(fix, 1, stop, List.of(notGiven, fix.edits(), Map.of(statement, probe)))
              .verdict();
        };
    return RuleParts.isConstraint(after)
        && after.body().size() > old.size()
        && (!after.head().isEmpty() || premise.size() < after.body().size())
        && holds.apply(premise) == Verdict.INCOHERENT
        && holds.apply(wider) == Verdict.COHERENT;
  }

  private static boolean isDemand(Literal literal) {
    return literal.nots() == 1
        || Comparison.of(literal).filter(test -> !test.isEquation()).isPresent();
  }

  /** Statements that leave only the answer sets in which the body holds. */
  private static String firing(String body) {
    return FIRES + " :- " + body + ". :- not " + FIRES + ".";
  }

  /** A constraint is alive if some answer set of the other statements violates it. */
  private void probeConstraints(
      Fix fix, Map<Statement, SourceRule> fixed, Set<Sign> signs, Stop stop) {
    fixed.forEach(
        (statement, rule) -> {
          if (RuleParts.isConstraint(rule)) {
            StringJoiner body = new StringJoiner("; ");
            rule.head()
                .forEach(head -> body.add((head.nots() == 1 ? "" : "not ") + head.core().text()));
            rule.body().forEach(literal -> body.add(literal.whole().text()));
            Map<Statement, String> probe = Map.of(statement, firing(body.toString()));
            if (run(fix, 1, stop, List.of(notGiven, fix.edits(), probe)).verdict()
                == Verdict.INCOHERENT) {
              boolean never =
                  run(fix, 1, stop, List.of(notGiven, fix.edits(), unconstrained, probe)).verdict()
                      == Verdict.INCOHERENT;
              signs.add(never ? Sign.DISABLES : Sign.LEAVES_CONSTRAINT_REDUNDANT);
            }
          }
        });
  }

  /**
   * Counts the answer sets, and compares the rules that can fire with those that could before.
   * Returns a digest of the answer sets.
   */
  private long count(Fix fix, Map<Statement, SourceRule> fixed, Set<Sign> signs, Stop stop) {
    Atoms atoms = failure.plain().atoms();
    int most = atoms.count() > MANY_ATOMS ? 2 : MOST_MODELS;
    Trial.Result all =
        run(fix, most, stop, List.of(notGiven, fix.edits(), marked(fix.edits(), fixed)));
    if (!all.isCoherent()) {
      return fix.edits().values().toString().hashCode();
    }
    if (all.models() < most && rules.stream().anyMatch(RuleParts::isChoice)) {
      boolean wide = Bits.minus(atoms.ordinary(), atoms.facts()).cardinality() >= WIDE_SEARCH;
      signs.add(all.models() == 1 && wide ? Sign.ONE_ANSWER_SET : Sign.FEW_ANSWER_SETS);
    }
    Set<Signature> before = firingBefore(stop);
    for (int i = 0; i < rules.size(); i++) {
      Signature mark = new Signature(FIRES + i, 0);
      boolean fires = all.atoms().containsKey(mark);
      boolean edited = fixed.containsKey(rules.get(i).statement());
      // Where nothing is known of the time before, a rule that is blamed has at least fired.
      boolean fired =
          before.isEmpty()
              ? edited && !RuleParts.isConstraint(rules.get(i))
              : before.contains(mark);
      if (fired && !fires && !fix.isPlain()) {
        signs.add(Sign.DISABLES);
      } else if (!before.isEmpty() && !fired && fires && !edited) {
        signs.add(Sign.WAKES_OTHER_RULE);
      }
    }
    return all.digest() + all.models();
  }

  /** Empty if an odd loop leaves no answer set to read them from. */
  private synchronized Set<Signature> firingBefore(Stop stop) {
    if (firing == null) {
      Map<Statement, String> texts = new HashMap<>(notGiven);
      texts.putAll(marked(unconstrained, Map.of()));
      firing = run(texts, Map.of(), 1, stop).atoms().keySet();
    }
    return firing;
  }

  /**
   * Each rule with a true external, which gringo grounds if the rule's positive part has an
   * instance.
   */
  private Map<Statement, String> marked(
      Map<Statement, String> texts, Map<Statement, SourceRule> fixed) {
    Map<Statement, String> marked = new HashMap<>();
    for (int i = 0; i < rules.size(); i++) {
      Statement statement = rules.get(i).statement();
      List<Literal> body =
          fixed.getOrDefault(statement, rules.get(i)).body().stream()
              .filter(
                  each ->
                      each.isSimple()
                          ? each.nots() == 0 || !each.isAtom()
                          : each.aggregate() != null && each.aggregate().assigns())
              .toList();
      marked.put(
          statement,
          texts.getOrDefault(statement, statement.text())
              + " #external "
              + FIRES
              + i
              + (body.isEmpty() ? "" : " : " + RuleParts.joined(body))
              + ". [true]");
    }
    return marked;
  }
}
