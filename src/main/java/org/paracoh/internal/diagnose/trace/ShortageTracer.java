package org.paracoh.internal.diagnose.trace;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.api.Place;
import org.paracoh.api.Shortage;
import org.paracoh.internal.diagnose.Constraints;
import org.paracoh.internal.ground.Origin;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.search.count.GroundShortage;
import org.paracoh.internal.source.syntax.Comments;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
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
  private final Optional<ShortageBindings> instances;
  private final Map<Statement, Place> places = new HashMap<>();

  /** {@code definitions} is absent for a ground file. */
  public ShortageTracer(Constraints constraints, Optional<Definitions> definitions, Stop stop) {
    this.constraints = constraints;

    GroundProgram program = constraints.whole();
    atoms = program.atoms();
    instances = definitions.map(known -> new ShortageBindings(known, program.atoms(), stop));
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
    List<Shortage.Item> demands = items(found.demands(), false);
    List<Shortage.Item> resources = items(found.resources(), true);
    Set<Place> named =
        Stream.concat(demands.stream(), resources.stream())
            .map(Shortage.Item::place)
            .collect(Collectors.toSet());
    List<Place> others =
        Arrays.stream(found.rules())
            .map(handle -> groups.getOrDefault(handle, -1))
            .distinct()
            .sorted()
            .mapToObj(this::written)
            .flatMap(Optional::stream)
            .map(this::place)
            .filter(named::add)
            .toList();
    return new Shortage(
        found.needed(), found.available(), demands, resources, found.deficit(), others);
  }

  private List<Shortage.Item> items(List<GroundShortage.Part> parts, boolean limits) {
    return parts.stream()
        .filter(part -> part.count() > 0)
        .map(part -> item(part, limits))
        .sorted(
            Comparator.comparing(
                item -> item.place().position() + item.bindings() + item.atoms(),
                AtomOrder.INSTANCE))
        .toList();
  }

  private Shortage.Item item(GroundShortage.Part part, boolean limits) {
    List<Symbol> counted = symbols(part.literals());
    String pattern =
        pattern(counted, Arrays.stream(part.literals()).allMatch(literal -> literal < 0));
    OptionalInt handle = stating(part, limits);
    if (instances.isEmpty()) {
      int index =
          handle.isPresent()
              ? rules.indexOf(handle.getAsInt())
              : definer(Math.abs(part.literals()[0]));
      return new Shortage.Item(
          rules.place(index), Map.of(), part.count(), pattern, part.times(), "", "");
    }
    Rule ground = handle.isPresent() ? read(handle.getAsInt()) : new Rule();
    List<Symbol> head = symbols(ground.head.toArray());
    List<Symbol> body = symbols(ground.body.toArray());
    ShortageBindings finder = instances.get();
    SourceRule rule =
        written(groups.getOrDefault(handle.orElse(-1), -1))
            .orElseGet(() -> finder.stating(head.isEmpty() ? counted : head, body));
    Map<String, String> bindings =
        finder
            .of(rule, counted)
            .or(() -> finder.of(rule, Stream.concat(head.stream(), body.stream()).toList()))
            .orElse(Map.of());
    return new Shortage.Item(
        place(rule),
        bindings,
        part.count(),
        pattern,
        part.times(),
        part.weighed() ? ShortageBindings.unit(rule) : "",
        Comments.above(rule.statement()).orElse(""));
  }

  /**
   * The ground rule that stands for a part: a constraint if it rests on one, and for a limit else a
   * rule that is no mere guess. A plain rule demands something only because a constraint rules out
   * its head.
   */
  private OptionalInt stating(GroundShortage.Part part, boolean limits) {
    int[] own = part.rules();
    boolean plainRule = own.length > 0 && read(own[0]).soleHead() != 0;
    return Stream.of(
            IntStream.concat(
                    Arrays.stream(own), Arrays.stream(plainRule ? part.narrowing() : new int[0]))
                .filter(handle -> isAuthorsConstraint(handle) || isOddLoop(read(handle))),
            Arrays.stream(own).filter(handle -> limits && draws(read(handle))),
            Arrays.stream(own))
        .map(IntStream::findFirst)
        .filter(OptionalInt::isPresent)
        .findFirst()
        .orElse(OptionalInt.empty());
  }

  /** Whether it derives one of the user's atoms from another. */
  private boolean draws(Rule rule) {
    return rule.soleHead() != 0
        && !atoms.isHelper(rule.soleHead())
        && Arrays.stream(rule.body.toArray()).anyMatch(each -> each > 0 && !atoms.isFact(each));
  }

  private static boolean isOddLoop(Rule rule) {
    return rule.soleHead() != 0 && rule.body.contains(-rule.soleHead());
  }

  /** That between an atom and its strong negation is not. */
  private boolean isAuthorsConstraint(int handle) {
    int group = groups.getOrDefault(handle, -1);
    return group >= 0 && (instances.isEmpty() || written(group).isPresent());
  }

  private Optional<SourceRule> written(int group) {
    return group >= 0
            && instances.isPresent()
            && constraints.origin(group) instanceof Origin.Written written
        ? Optional.of(written.rule())
        : Optional.empty();
  }

  private Rule read(int handle) {
    return rules.stored(rules.indexOf(handle));
  }

  private Place place(SourceRule rule) {
    return places.computeIfAbsent(rule.statement(), Statement::place);
  }

  private int definer(int atom) {
    return defining.start(atom) < defining.end(atom) ? defining.value(defining.start(atom)) : 0;
  }

  /** The user's atoms among these literals, and those behind the helpers. */
  private List<Symbol> symbols(int[] literals) {
    return Arrays.stream(literals)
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
