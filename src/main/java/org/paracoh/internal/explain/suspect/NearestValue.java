package org.paracoh.internal.explain.suspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.evaluate.Constants;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/**
 * Finds the value nearest to a constant's own, from #const or -c, that leaves an answer set.
 *
 * @param user a statement that uses it
 */
record NearestValue(String name, Statement user, Vocabulary program) {
  private static final int MOST_CONSTANTS = 4;
  private static final List<Integer> STEPS = List.of(1, -1, 2, -2, 4, 8, 16, 32);

  /** For the constants in these statements that are numbers, or should be and have no value. */
  static List<NearestValue> in(List<Statement> statements, Vocabulary program) {
    Map<String, NearestValue> found = new LinkedHashMap<>();
    List<Statement> intervalsFirst = new ArrayList<>(statements);
    intervalsFirst.sort(Comparator.comparing(each -> !each.tokens().contains("..")));
    for (Statement statement : intervalsFirst) {
      Set<String> unset = new HashSet<>(program.definitions.unsetConstants(statement));
      RuleParts.comparisons(SourceRule.parse(statement)).stream()
          .filter(each -> each.relation().isOrder())
          .flatMap(each -> each.sides().stream())
          .filter(side -> side.kind() == Node.Kind.NAME && !program.isValue(side.name()))
          .forEach(side -> unset.add(side.text()));
      for (Token word : statement.tokens().tokens()) {
        String value = program.definitions.constants().text(word.text()).orElse("");
        if (value.matches("\\d{1,6}") || unset.contains(word.text())) {
          found.putIfAbsent(word.text(), new NearestValue(word.text(), statement, program));
        }
      }
    }
    return found.values().stream().limit(MOST_CONSTANTS).toList();
  }

  /** Ever longer steps find a value that works; all nearer ones on that side are then tried. */
  Optional<Fix> search(Examiner examiner, Stop stop) {
    Optional<String> now = program.definitions.constants().text(name);
    int start = Integer.parseInt(now.orElse("0"));
    Map<Integer, Verdict> verdicts = new HashMap<>();
    Function<Integer, Verdict> trial =
        value ->
            value < 1 ? Verdict.INCOHERENT : examiner.verdict(fix(value, Sign.COMMON, ""), stop);
    int far =
        STEPS.stream()
            .map(step -> start + step)
            .filter(value -> verdicts.computeIfAbsent(value, trial) != Verdict.INCOHERENT)
            .findFirst()
            .orElse(start);
    if (verdicts.get(far) != Verdict.COHERENT) {
      return Optional.empty();
    }
    int value = start;
    do {
      value += Integer.signum(far - start);
    } while (verdicts.computeIfAbsent(value, trial) != Verdict.COHERENT);
    String nearest =
        now.isEmpty()
            ? "least positive value"
            : (value < start ? "greatest value below " : "least value above ") + start;
    String claim =
        verdicts.containsValue(Verdict.UNKNOWN) ? " works" : " is the " + nearest + " that works";
    Sign grade =
        now.isEmpty()
            ? Sign.PLAIN
            : value < start ? Sign.RARE : isHorizon() ? Sign.HORIZON : Sign.COMMON;
    return Optional.of(fix(value, grade, claim));
  }

  private Fix fix(int value, Sign grade, String claim) {
    Constants constants = program.definitions.constants();
    Optional<Statement> definition = constants.definition(name);
    String lead =
        definition.isPresent()
            ? ""
            : constants.text(name).isPresent() ? "-c " : name + " has no value; -c ";
    List<Splice> splices =
        definition.stream().map(each -> Splice.of(each.tokens().from(3), "" + value)).toList();
    Map<String, String> flags = definition.isPresent() ? Map.of() : Map.of(name, "" + value);
    String reason = lead + name + "=" + value + claim;
    return Fix.of(
        new Proposal(definition.orElse(user), "wrong-constant", grade, reason, splices, flags),
        Set.of());
  }

  /** Whether a rule asks what holds at this step, of a predicate that moves step by step. */
  private boolean isHorizon() {
    return program.rules.stream()
        .flatMap(rule -> Sorts.usesIn(rule).stream())
        .anyMatch(
            use ->
                use.token().is(name)
                    && !use.derived()
                    && program.counters.contains(use.position()));
  }
}
