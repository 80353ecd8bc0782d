package org.paracoh.internal.diagnose.trace;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.paracoh.api.Place;
import org.paracoh.api.Shortage;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.ground.Origin;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.search.count.GroundShortage;
import org.paracoh.internal.source.evaluate.Evaluator;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;

/** Leads each demand and resource of a shortage back to a statement and its variables. */
public final class ShortageTracer {
  /** gringo puts no more helpers than this between an aggregate and its atoms. */
  private static final int DEEPEST_HELPER = 3;

  private final Constraints constraints;
  private final Atoms atoms;
  private final GroundRules rules;
  private final Adjacency defining;
  private final IntIntHashMap groups = new IntIntHashMap();
  private final Optional<Definitions> definitions;
  private final Map<Statement, Place> places = new HashMap<>();

  /** {@code definitions} is absent for a ground file. */
  public ShortageTracer(Constraints constraints, Optional<Definitions> definitions) {
    this.constraints = constraints;
    this.definitions = definitions;
    GroundProgram program = constraints.whole();
    atoms = program.atoms();
    rules = new GroundRules(constraints.grounded());
    defining = program.rules().byAtom(atoms.count(), rule -> rule.head, atoms.facts());
    int[] origins = constraints.grounded().provenance().constraintOrigins();
    int[] next = {0};
    program
        .rules()
        .visit(
            (handle, rule) -> {
              if (rule.isConstraint()) {
                groups.put(handle, origins[next[0]++]);
              }
            });
  }

  public Shortage describe(GroundShortage found) {
    return new Shortage(
        found.needed(), found.available(), items(found.demands()), items(found.resources()));
  }

  private List<Shortage.Item> items(List<GroundShortage.Part> parts) {
    return parts.stream()
        .filter(part -> part.count() > 0)
        .map(this::item)
        .sorted(
            Comparator.comparing(
                item -> item.place().position() + item.bindings() + item.atoms(),
                AtomOrder.INSTANCE))
        .toList();
  }

  private Shortage.Item item(GroundShortage.Part part) {
    List<Symbol> counted = symbols(Arrays.stream(part.literals()));
    String pattern =
        pattern(counted, Arrays.stream(part.literals()).allMatch(literal -> literal < 0));
    OptionalInt constraint = constraintOf(part);
    if (definitions.isEmpty()) {
      int index =
          part.rules().length > 0
              ? rules.indexOf(constraint.orElse(part.rules()[0]))
              : definer(Math.abs(part.literals()[0]));
      return new Shortage.Item(rules.place(index), Map.of(), part.count(), pattern);
    }
    Rule ground =
        part.rules().length == 0
            ? new Rule()
            : rules.stored(rules.indexOf(constraint.orElse(part.rules()[0])));
    List<Symbol> mentioned =
        symbols(
            IntStream.concat(
                Arrays.stream(ground.head.toArray()), Arrays.stream(ground.body.toArray())));
    SourceRule rule =
        constraint.isPresent()
                && constraints.origin(groups.get(constraint.getAsInt()))
                    instanceof Origin.Written written
            ? written.rule()
            : deriving(mentioned.isEmpty() ? counted : mentioned);
    Map<String, String> bindings =
        shared(rule, counted).or(() -> shared(rule, mentioned)).orElse(Map.of());
    return new Shortage.Item(
        places.computeIfAbsent(rule.statement(), Statement::place),
        bindings,
        part.count(),
        pattern);
  }

  /** A plain rule demands something only because a constraint rules out its head. */
  private OptionalInt constraintOf(GroundShortage.Part part) {
    boolean plainRule =
        part.rules().length > 0 && rules.stored(rules.indexOf(part.rules()[0])).soleHead() != 0;
    return IntStream.concat(
            Arrays.stream(part.rules()), Arrays.stream(plainRule ? part.narrowing() : new int[0]))
        .filter(handle -> groups.getOrDefault(handle, -1) >= 0)
        .findFirst();
  }

  private int definer(int atom) {
    return defining.start(atom) < defining.end(atom) ? defining.value(defining.start(atom)) : 0;
  }

  /** The first rule whose head can be one of these atoms. */
  private SourceRule deriving(List<Symbol> heads) {
    Definitions known = definitions.orElseThrow();
    return heads.stream()
        .flatMap(
            atom ->
                known.headsFor(atom).stream()
                    .filter(head -> match(head.rule(), head.occurrence(), atom).isPresent()))
        .map(Definitions.Head::rule)
        .findFirst()
        .orElseGet(() -> SourceRule.parse(known.start()));
  }

  /**
   * The variables that have one value for all these atoms. Empty if the rule has none of the atoms.
   */
  private Optional<Map<String, String>> shared(SourceRule rule, List<Symbol> all) {
    List<String> variables = definitions.orElseThrow().variables(rule);
    List<Occurrence> occurrences = rule.occurrences();
    Map<String, String> values = new HashMap<>();
    Set<String> varying = new HashSet<>();
    boolean matched = false;
    for (Symbol atom : all) {
      Optional<Bindings> found =
          occurrences.stream().flatMap(each -> match(rule, each, atom).stream()).findFirst();
      matched |= found.isPresent();
      found.ifPresent(
          bindings ->
              bindings
                  .texts(variables)
                  .forEach(
                      (variable, value) -> {
                        if (!value.equals(values.computeIfAbsent(variable, unused -> value))) {
                          varying.add(variable);
                        }
                      }));
    }
    Map<String, String> shared = new LinkedHashMap<>();
    variables.stream()
        .filter(name -> values.containsKey(name) && !varying.contains(name))
        .forEach(name -> shared.put(name, requireNonNull(values.get(name))));
    return matched ? Optional.of(shared) : Optional.empty();
  }

  private Optional<Bindings> match(SourceRule rule, Occurrence occurrence, Symbol atom) {
    return !occurrence.atom().signatures().contains(atom.signature())
        ? Optional.empty()
        : RuleInstances.attempt(
            () ->
                Evaluator.matches(
                        definitions.orElseThrow().compiler(rule).atom(occurrence.atom()),
                        atom,
                        Bindings.NONE)
                    .stream()
                    .map(Evaluator.Match::bindings)
                    .findFirst());
  }

  /** The user's atoms among these literals, and those behind the helpers. */
  private List<Symbol> symbols(IntStream literals) {
    return literals
        .flatMap(literal -> own(Math.abs(literal), 0))
        .distinct()
        .mapToObj(atom -> RuleInstances.attempt(() -> Optional.of(Symbol.parse(atoms.name(atom)))))
        .flatMap(Optional::stream)
        .toList();
  }

  private IntStream own(int atom, int depth) {
    if (!atoms.isHelper(atom)) {
      return atoms.isNamed(atom) && !atoms.isFact(atom) ? IntStream.of(atom) : IntStream.empty();
    }
    return IntStream.range(defining.start(atom), depth < DEEPEST_HELPER ? defining.end(atom) : 0)
        .flatMap(entry -> Arrays.stream(rules.stored(defining.value(entry)).body.toArray()))
        .flatMap(literal -> own(Math.abs(literal), depth + 1));
  }

  /** With "_" where the atoms differ. Empty if they are of several predicates. */
  private static String pattern(List<Symbol> all, boolean negated) {
    if (all.stream().map(Symbol::signature).distinct().count() != 1) {
      return "";
    }
    List<Symbol> arguments = new ArrayList<>(all.get(0).arguments());
    for (Symbol atom : all) {
      for (int i = 0; i < arguments.size(); i++) {
        arguments.set(
            i, arguments.get(i).equals(atom.arguments().get(i)) ? arguments.get(i) : Symbol.ANY);
      }
    }
    return (negated ? "not " : "") + Symbol.of(all.get(0).name(), arguments);
  }
}
