package org.paracoh.internal.explain;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.diagnose.Shrinking;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.explain.facts.FactSearch;
import org.paracoh.internal.ground.Trial;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Pragmas;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;

/**
 * Finds the facts that clash in a program that only clingo can run, by making the others choices.
 */
final class ForeignFacts {
  private final Inquiry inquiry;
  private final Trial whole;
  private final Stop stop;
  private final List<FactConflict.Fact> facts = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Statement, List<Symbol>> stated = new LinkedHashMap<>();
  private final Set<String> predicates = new LinkedHashSet<>();
  private final Map<BitSet, Verdict> verdicts = new HashMap<>();
  private boolean narrowed;

  ForeignFacts(Inquiry inquiry, SourceProgram source, Stop stop) {
    this.inquiry = inquiry;
    this.stop = stop;
    Options options = inquiry.options();
    whole = new Trial(source, options);
    Definitions definitions = new Definitions(source, options, OptionalInt.empty());
    Set<Signature> named = FactSearch.named(options);
    Set<SourceFile> trusted =
        Pragmas.of(source).trusted(options.trusted().stream().map(Path::of).toList());
    source.forEachFact(
        (name, statement) -> {
          SourceRule rule = SourceRule.parse(statement);
          List<Symbol> atoms = definitions.stated(rule, rule.head().get(0));
          for (Symbol atom : atoms) {
            if (trusted.contains(statement.file())
                || !(named.isEmpty() || named.contains(atom.signature()))) {
              narrowed = true;
            } else {
              stated.put(statement, atoms);
              predicates.add(atom.signature().toString());
              if (numbers.putIfAbsent(atom.toString(), facts.size()) == null) {
                facts.add(new FactConflict.Fact(atom.toString(), statement.place()));
              }
            }
          }
        });
  }

  /** A script, a later step or the condition of an external can tell a fact from a choice. */
  static boolean canBeVaried(SourceProgram source) {
    return !source.runsMain()
        && !source.incremental()
        && source.grounded().stream()
            .noneMatch(
                each -> each.kind() == Statement.Kind.EXTERNAL && each.tokens().contains(":"));
  }

  /** Empty if there are no facts, or the solver does not take them as choices. */
  Optional<FactConflict> find() {
    BitSet all = new BitSet();
    all.set(0, facts.size());
    if (facts.isEmpty() || verdictWithFree(all) == Verdict.UNKNOWN) {
      return Optional.empty();
    }
    verdicts.put(new BitSet(), Verdict.INCOHERENT);
    BitSet conflict =
        Shrinking.minimal(
            all, present -> verdictWithFree(Bits.minus(all, present)) == Verdict.INCOHERENT);
    BitSet repair = conflict.isEmpty() ? conflict : repair(conflict, all);
    boolean decided = !verdicts.containsValue(Verdict.UNKNOWN);
    boolean eachIsRepair =
        !conflict.isEmpty() && conflict.stream().allMatch(fact -> mends(Bits.of(fact)));
    return Optional.of(
        new FactConflict(
            listed(conflict),
            decided,
            decided ? listed(repair) : List.of(),
            eachIsRepair,
            List.copyOf(predicates),
            narrowed));
  }

  /** If no fact of a set can be spared from being a choice, each of them has to go. */
  private BitSet repair(BitSet conflict, BitSet all) {
    return conflict.stream()
        .mapToObj(fact -> Bits.of(fact))
        .filter(this::mends)
        .findFirst()
        .orElseGet(() -> Shrinking.minimal(all, this::mends));
  }

  private boolean mends(BitSet free) {
    return verdictWithFree(free) == Verdict.COHERENT;
  }

  private Verdict verdictWithFree(BitSet free) {
    return verdicts.computeIfAbsent(
        free,
        unused -> {
          Map<Statement, String> texts = new HashMap<>();
          stated.forEach(
              (statement, atoms) ->
                  texts.put(
                      statement,
                      Text.toBytes(
                          atoms.stream()
                              .map(atom -> written(atom, free))
                              .collect(Collectors.joining(" ")))));
          Duration glance = inquiry.budget.glance(inquiry.verdictTime());
          return inquiry.budget.run(whole.replacing(texts, Map.of()), glance, stop).verdict();
        });
  }

  private String written(Symbol atom, BitSet free) {
    Integer number = numbers.get(atom.toString());
    return number != null && free.get(number) ? "{ " + atom + " }." : atom + ".";
  }

  private List<FactConflict.Fact> listed(BitSet some) {
    return some.stream().mapToObj(facts::get).toList();
  }
}
