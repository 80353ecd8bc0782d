package org.paracoh.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.format.RuleText;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.input.Text;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.syntax.Token;

/** For source programs: statements, and the bindings of their variables. */
public final class SourceLocator implements Locator {
  private final Grounder grounder;
  private final Constraints constraints;
  private final Atoms atoms;
  private final IdentityHashMap<Statement, Place> places = new IdentityHashMap<>();
  private final Map<Integer, List<String>> hints = new HashMap<>();
  private final Definitions definitions;

  public SourceLocator(Grounder grounder, Constraints constraints) {
    this.grounder = grounder;
    this.constraints = constraints;
    atoms = constraints.whole().atoms();
    definitions = new Definitions(grounder.source());
  }

  @Override
  public Located locate(Finding finding, Set<Edge> wanted, boolean precisely) {
    List<Edge> edges = List.copyOf(wanted);
    List<Replay.Hit> hits =
        precisely
            ? new Replay(constraints, constraints.groupsOf(finding.violated()), edges)
                .run(grounder, finding.candidate())
            : List.of();
    List<Violation> violations = new ArrayList<>();
    BitSet described = new BitSet();
    Map<Edge, Sighting> found = new HashMap<>();
    for (Replay.Hit hit : hits.stream().sorted(Comparator.comparing(Replay.Hit::sought)).toList()) {
      if (hit.sought() == Replay.Sought.VIOLATION) {
        described.set(hit.number());
        violations.add(tagged(hit.number(), hit.bindings(), Optional.empty(), finding));
      } else {
        found.putIfAbsent(
            edges.get(hit.number()), new Sighting(place(hit.statement()), hit.bindings()));
      }
    }
    constraints.forEach(
        (index, rule) -> {
          if (finding.violated().get(index) && !described.get(constraints.group(index))) {
            violations.add(fromGroundRule(constraints.group(index), rule, finding));
          }
        });
    edges.forEach(
        edge ->
            found.computeIfAbsent(
                edge,
                unused ->
                    new Sighting(
                        place(
                            definitions.reading(atoms.name(edge.head()), atoms.name(edge.body()))),
                        Map.of())));
    return new Located(violations, found);
  }

  private Violation tagged(
      int number, Map<String, String> bindings, Optional<String> detail, Finding finding) {
    Tagging.Tagged tagged = constraints.tagging().tagged().get(number);
    List<String> remarks =
        hints.computeIfAbsent(
            number,
            unused ->
                Stream.concat(
                        Typos.behind(tagged.rule(), definitions, truePredicates(finding)).stream(),
                        constantsIn(tagged.rule()).stream())
                    .toList());
    return new Violation(
        tagged.kind(), place(tagged.rule().statement()), bindings, detail, remarks);
  }

  /** A constant, such as a horizon, is often the thing to change. */
  private List<String> constantsIn(SourceRule rule) {
    Set<String> used =
        rule.statement().tokens().tokens().stream().map(Token::text).collect(Collectors.toSet());
    Map<String, String> remarks = new TreeMap<>();
    for (Statement statement : grounder.source().statements()) {
      Span tokens = statement.kind() == Statement.Kind.OTHER ? statement.tokens() : Span.EMPTY;
      if (tokens.has(0, "#const") && tokens.size() > 3) {
        remarks.put(
            tokens.get(1).text(),
            Text.fromBytes(tokens.from(3).text()) + " at " + place(statement).position());
      }
    }
    grounder.constants().forEach((name, value) -> remarks.put(name, value + " by -c"));
    return remarks.entrySet().stream()
        .filter(each -> used.contains(each.getKey()))
        .map(each -> each.getKey() + " is set to " + each.getValue())
        .toList();
  }

  private Set<Signature> truePredicates(Finding finding) {
    return Bits.common(finding.candidate().here(), atoms.ordinary()).stream()
        .mapToObj(atom -> Signature.of(atoms.name(atom)))
        .collect(Collectors.toSet());
  }

  private Violation fromGroundRule(int group, Rule rule, Finding finding) {
    Constraints.Origin origin = constraints.origin(group);
    if (origin.kind() == Constraints.Origin.Kind.CLASH) {
      String negated = atoms.name(rule.body.get(0));
      String positive = atoms.name(rule.body.get(1));
      Statement statement = definitions.deriving(negated);
      String hint = positive + " comes from " + place(definitions.deriving(positive)).position();
      return new Violation(
          Violation.Kind.CLASH,
          place(statement),
          Definitions.bindings(statement, negated),
          Optional.of(positive + " and " + negated),
          List.of(hint));
    }
    Rule named = new Rule();
    Arrays.stream(rule.body.toArray())
        .filter(literal -> !atoms.isHelper(Math.abs(literal)))
        .forEach(named::when);
    Optional<String> text =
        Optional.of(new RuleText(atoms::name).body(named)).filter(body -> !body.isEmpty());
    return origin.kind() == Constraints.Origin.Kind.TAGGED
        ? tagged(origin.number(), Map.of(), text, finding)
        : new Violation(
            Violation.Kind.CONSTRAINT, placeOfGroup(group, finding), Map.of(), text, List.of());
  }

  @Override
  public Place placeOfGroup(int group, Finding finding) {
    Constraints.Origin origin = constraints.origin(group);
    return place(
        switch (origin.kind()) {
          case TAGGED -> constraints.tagging().tagged().get(origin.number()).rule().statement();
          case CLASH -> definitions.deriving(atoms.name(clashingAtom(group, finding)));
          default -> definitions.withConditionalHead();
        });
  }

  private int clashingAtom(int group, Finding finding) {
    int[] atom = {constraints.origin(group).number()};
    constraints.forEach(
        (index, rule) -> {
          if (finding.violated().get(index) && constraints.group(index) == group) {
            atom[0] = rule.body.get(0);
          }
        });
    return atom[0];
  }

  private Place place(Statement statement) {
    return places.computeIfAbsent(statement, Statement::place);
  }
}
