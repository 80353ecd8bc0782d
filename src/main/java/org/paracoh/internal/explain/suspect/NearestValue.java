package org.paracoh.internal.explain.suspect;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.source.evaluate.Constants;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Finds the value nearest to a constant's own, from #const or -c, that leaves an answer set.
 *
 * @param names one constant, or all those without a value, which get the same one
 * @param user a statement that uses the first
 */
record NearestValue(List<String> names, Statement user, Vocabulary program) {
  private static final int MOST_CONSTANTS = 4;
  private static final List<Integer> STEPS = List.of(1, -1, 2, -2, 4, 8, 16, 32);

  /** For each constant in these statements that is a number, unless its #const is beyond blame. */
  static List<NearestValue> in(
      List<Statement> statements, Vocabulary program, Predicate<Statement> mayBlame) {
    Constants constants = program.definitions.constants();
    return users(
            statements, each -> RuleParts.terms(SourceRule.parse(each)).stream().map(Node::name))
        .entrySet()
        .stream()
        .filter(each -> constants.text(each.getKey()).orElse("").matches("\\d{1,6}"))
        .filter(each -> constants.definition(each.getKey()).stream().allMatch(mayBlame))
        .map(each -> new NearestValue(List.of(each.getKey()), each.getValue(), program))
        .limit(MOST_CONSTANTS)
        .toList();
  }

  /** For the names in these statements that should be numbers, and have no value. */
  static Optional<NearestValue> ofUnset(List<Statement> statements, Vocabulary program) {
    Map<String, Statement> users = users(statements, each -> unset(each, program));
    return users.values().stream()
        .findFirst()
        .map(first -> new NearestValue(List.copyOf(users.keySet()), first, program));
  }

  /** A statement for each name, and rather one with an interval. */
  private static Map<String, Statement> users(
      List<Statement> statements, Function<Statement, Stream<String>> names) {
    Map<String, Statement> users = new LinkedHashMap<>();
    statements.stream()
        .sorted(Comparator.comparing(each -> !each.tokens().contains("..")))
        .forEach(each -> names.apply(each).forEach(name -> users.putIfAbsent(name, each)));
    return users;
  }

  /** A name that is also an argument in the body is rather a variable in lower case. */
  private static Stream<String> unset(Statement statement, Vocabulary program) {
    SourceRule rule = SourceRule.parse(statement);
    Stream<String> compared =
        RuleParts.comparisons(rule).stream()
            .filter(each -> each.relation().isOrder())
            .flatMap(each -> each.sides().stream())
            .filter(side -> side.kind() == Node.Kind.NAME && !program.isValue(side.name()))
            .map(Node::name)
            .filter(name -> !program.definitions.variables(rule).contains(name));
    return Stream.concat(program.definitions.unsetConstants(statement).stream(), compared)
        .filter(name -> statement.tokens().variables().stream().noneMatch(name::equalsIgnoreCase))
        .filter(
            name ->
                Sorts.usesIn(rule).stream()
                    .noneMatch(use -> !use.derived() && use.token().is(name)));
  }

  /** What can be said of constants that have no value, before any is tried. */
  Fix withoutValue() {
    String reason =
        names.size() == 1
            ? "%1$s has no value; give it one with -c %1$s=N or #const".formatted(names.get(0))
            : String.join(" and ", names)
                + " have no value; give them one with -c NAME=N or #const";
    return Fix.of(
        new Proposal(user, "unset-constant", Sign.MISSING_INPUT, reason, List.of(), Map.of()),
        Set.of(Sign.HAS_NO_EDIT));
  }

  /** Ever longer steps find a value that works; all nearer ones on that side are then tried. */
  Optional<Fix> search(Examiner examiner, Stop stop) {
    Optional<String> now = program.definitions.constants().text(names.get(0));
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
        verdicts.containsValue(Verdict.UNKNOWN) || names.size() > 1
            ? " works"
            : " is the " + nearest + " that works";
    if (now.isEmpty()) {
      // Nothing says which value the author has in mind.
      return Optional.of(fix(value, Sign.MISSING_INPUT, claim).with(Set.of(Sign.ARBITRARY)));
    }
    return Optional.of(
        fix(value, value < start ? Sign.RARE : isHorizon() ? Sign.HORIZON : Sign.COMMON, claim));
  }

  private Fix fix(int value, Sign grade, String claim) {
    Optional<Statement> definition = program.definitions.constants().definition(names.get(0));
    List<Splice> splices =
        definition.stream().map(each -> Splice.of(each.tokens().from(3), "" + value)).toList();
    Map<String, String> flags = new LinkedHashMap<>();
    StringJoiner reason = new StringJoiner(" ", "", claim);
    for (String name : names) {
      reason.add((definition.isPresent() ? "" : "-c ") + name + "=" + value);
      flags.put(name, "" + value);
    }
    return Fix.of(
        new Proposal(
            definition.orElse(user),
            grade == Sign.MISSING_INPUT ? "unset-constant" : "wrong-constant",
            grade,
            reason.toString(),
            splices,
            definition.isPresent() ? Map.of() : flags),
        Set.of());
  }

  /** Whether a rule asks what holds at this step, of a predicate that moves step by step. */
  private boolean isHorizon() {
    return program.rules.stream()
        .flatMap(rule -> Sorts.usesIn(rule).stream())
        .anyMatch(
            use ->
                use.token().is(names.get(0))
                    && !use.derived()
                    && program.counters.contains(use.position()));
  }
}
