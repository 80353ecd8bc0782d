package org.paracoh.internal.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Grounding;
import org.paracoh.internal.ground.Edit;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.input.Text;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.Occurrence;
import org.paracoh.internal.syntax.Safety;
import org.paracoh.internal.syntax.SourceRule;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;

/**
 * Finds bindings by grounding the program once more with a near solution as its facts. Each
 * constraint then derives its violated instances, and each rule the wanted edges that it gives.
 */
final class Replay implements Edit {
  private static final String HIT = "_paracoh_hit(";
  private static final String WANTED = "_paracoh_wanted(";
  private static final String EDGE_NUMBER = "Edge_paracoh";

  /** What a shadow rule looks for. An edge by its facts is one whose other conditions may fail. */
  enum Sought {
    VIOLATION,
    EDGE,
    EDGE_BY_FACTS
  }

  /** {@code number} is that of the edge, or of the tagged statement. */
  record Hit(Sought sought, Statement statement, int number, Map<String, String> bindings) {}

  private record Shadow(Sought sought, Statement statement, List<String> variables) {}

  private final Constraints constraints;
  private final Atoms atoms;
  private final BitSet violatedGroups;
  private final List<Edge> edges;
  private final Set<List<Signature>> wantedPairs = new HashSet<>();
  private final Set<Signature> undecided = new HashSet<>();
  private final List<Shadow> shadows = new ArrayList<>();

  Replay(Constraints constraints, BitSet violatedGroups, List<Edge> edges) {
    this.constraints = constraints;
    this.violatedGroups = violatedGroups;
    this.edges = edges;
    atoms = constraints.whole().atoms();
    edges.forEach(
        edge ->
            wantedPairs.add(
                List.of(
                    Signature.of(atoms.name(edge.head())), Signature.of(atoms.name(edge.body())))));
    if (!edges.isEmpty()) {
      Bits.minus(atoms.ordinary(), atoms.facts()).stream()
          .forEach(atom -> undecided.add(Signature.of(atoms.name(atom))));
    }
  }

  List<Hit> run(Grounder grounder, Candidate candidate) {
    StringBuilder facts = new StringBuilder();
    Bits.common(Bits.union(candidate.here(), candidate.gap()), atoms.ordinary()).stream()
        .forEach(atom -> facts.append(atoms.name(atom)).append(".\n"));
    for (int i = 0; i < edges.size(); i++) {
      facts.append(
          WANTED
              + i
              + ","
              + atoms.name(edges.get(i).head())
              + ","
              + atoms.name(edges.get(i).body())
              + ").\n");
    }
    Atoms derived =
        grounder.edited(Grounding.SIMPLIFIED, this, Text.toBytes(facts.toString())).atoms();
    BitSet hits = new BitSet();
    derived.ordinary().stream()
        .filter(atom -> derived.name(atom).startsWith(HIT))
        .forEach(hits::set);
    return AtomOrder.names(derived, hits).stream().map(this::hit).toList();
  }

  private Hit hit(String name) {
    Span all = Span.lex(HIT, name);
    List<Span> values = all.slice(2, all.size() - 1).split(Set.of(","));
    Shadow shadow = shadows.get(Integer.parseInt(values.get(0).text()));
    Map<String, String> bindings = new LinkedHashMap<>();
    for (int i = 0; i < shadow.variables().size(); i++) {
      bindings.put(shadow.variables().get(i), Text.fromBytes(values.get(i + 2).text()));
    }
    return new Hit(
        shadow.sought(), shadow.statement(), Integer.parseInt(values.get(1).text()), bindings);
  }

  @Override
  public @Nullable String replace(Statement statement) {
    if (statement.kind() != Statement.Kind.RULE) {
      return statement.kind() == Statement.Kind.COST || statement.kind() == Statement.Kind.EXTERNAL
          ? ""
          : null;
    }
    StringBuilder text = new StringBuilder();
    int number = constraints.tagging().numberOf(statement);
    if (number >= 0 && violatedGroups.get(number)) {
      Tagging.Tagged tagged = constraints.tagging().tagged().get(number);
      text.append(
          shadow(
              Sought.VIOLATION,
              statement,
              String.valueOf(number),
              tagged.rule().globalVariables(),
              tagged.body()));
    }
    if (!edges.isEmpty()) {
      SourceRule rule = SourceRule.parse(statement);
      forEachPair(
          rule,
          (head, body) -> {
            if (head.atom().signatures().stream()
                .anyMatch(
                    made ->
                        body.atom().signatures().stream()
                            .anyMatch(read -> wantedPairs.contains(List.of(made, read))))) {
              text.append(edgeShadow(Sought.EDGE, rule, head, body))
                  .append(edgeShadow(Sought.EDGE_BY_FACTS, rule, head, body));
            }
          });
    }
    return text.toString();
  }

  /** Each atom that a rule derives, with each that it reads. */
  static void forEachPair(SourceRule rule, BiConsumer<Occurrence, Occurrence> action) {
    List<Occurrence> all = rule.occurrences();
    all.stream()
        .filter(Occurrence::derived)
        .forEach(
            head ->
                all.stream()
                    .filter(body -> !body.derived())
                    .forEach(body -> action.accept(head, body)));
  }

  @SuppressWarnings("ReferenceEquality")
  private String edgeShadow(Sought sought, SourceRule rule, Occurrence head, Occurrence body) {
    List<Literal> others = new ArrayList<>(rule.body());
    others.addAll(head.siblings());
    others.addAll(body.siblings());
    others.removeIf(
        literal ->
            literal == body.owner()
                || literal == body.atom()
                || (sought == Sought.EDGE_BY_FACTS
                    && (!literal.isSimple()
                        || (literal.isAtom()
                            && !Collections.disjoint(literal.signatures(), undecided)))));
    Set<String> given = new HashSet<>();
    Set<String> needed = new HashSet<>();
    for (Literal atom : List.of(head.atom(), body.atom())) {
      given.addAll(Safety.matched(atom.core().from(atom.nameIndex())));
      needed.addAll(atom.core().variables());
    }
    Set<String> variables = rule.globalVariables();
    Safety safety = new Safety(others, rule.globalVariables(), given);
    if (!safety.binds(needed)) {
      return "";
    }
    variables.removeIf(variable -> !safety.binds(Set.of(variable)));
    StringJoiner condition =
        new StringJoiner("; ")
            .add(
                WANTED
                    + EDGE_NUMBER
                    + ","
                    + head.atom().core().text()
                    + ","
                    + body.atom().core().text()
                    + ")");
    safety.usable().forEach(literal -> condition.add(literal.whole().text()));
    return shadow(sought, rule.statement(), EDGE_NUMBER, variables, condition.toString());
  }

  private String shadow(
      Sought sought, Statement statement, String number, Set<String> variables, String body) {
    shadows.add(new Shadow(sought, statement, List.copyOf(variables)));
    StringJoiner head =
        new StringJoiner(",", HIT, ")").add(String.valueOf(shadows.size() - 1)).add(number);
    variables.forEach(head::add);
    return head + " :- " + body + ". ";
  }
}
