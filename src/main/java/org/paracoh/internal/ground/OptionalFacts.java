package org.paracoh.internal.ground;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.edit.KeptFactsEdit;
import org.paracoh.internal.ground.edit.OmissionEdit;
import org.paracoh.internal.ground.edit.SourceEdit;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Externals;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Statement;

/**
 * A ground program in which the solver may drop input facts, each through an atom, its switch. What
 * is found in it can be put to clingo, on the source itself.
 */
public final class OptionalFacts {
  /** The source, with some facts written anew. */
  interface Source {
    Verdict solve(List<SourceEdit> edits, Stop stop);

    /** By name. */
    Map<String, Externals.Value> openExternals(KeptFactsEdit facts, Stop stop);
  }

  private final Map<Integer, String> names;
  private final ExternalCases externals;
  private final Optional<Source> source;
  private final boolean provesItself;
  private final Map<BitSet, Verdict> verdicts = new HashMap<>();
  private final BitSet fixed = new BitSet();

  /**
   * A ground file has no source, and no externals that are left to guess.
   *
   * @param provesItself whether a verdict on the program needs no confirming, as for a ground file
   *     in which no rule overrides an external
   */
  OptionalFacts(
      Map<Integer, String> names,
      ExternalCases externals,
      Optional<Source> source,
      boolean provesItself) {
    this.provesItself = provesItself;
    this.names = names;
    this.externals = externals;
    this.source = source;
  }

  public GroundProgram program() {
    return externals.program();
  }

  /** For each switch, the fact that it drops. */
  public Map<Integer, String> names() {
    return names;
  }

  /** Without those that are {@link #fixed}. */
  public BitSet switches() {
    return Bits.minus(switches(names), fixed);
  }

  /** Fixes the switches of these facts. */
  public OptionalFacts keeping(Predicate<String> kept) {
    names.forEach((atom, name) -> fixed.set(atom, kept.test(name)));
    return this;
  }

  /** The switches that a search must leave on. */
  public BitSet fixed() {
    return fixed;
  }

  static BitSet switches(Map<Integer, String> names) {
    return Bits.of(names.keySet().stream().mapToInt(Integer::intValue).toArray());
  }

  /** Constraints that belong to the program: what is known so far of its externals. */
  public RuleStore lessons() {
    return externals.lessons();
  }

  /**
   * Whether an answer set has its externals as clingo would make them. If not, the lessons now rule
   * it out.
   */
  public boolean admits(BitSet answer, Stop stop) {
    return externals.areSettled(answer)
        || externals.learn(answer, source.orElseThrow().openExternals(without(answer), stop));
  }

  /** Whether clingo gives this verdict on the source without the facts of these switches. */
  public boolean confirms(BitSet dropped, Verdict verdict, Stop stop) {
    return source
        .map(
            text ->
                verdicts.computeIfAbsent(dropped, off -> text.solve(List.of(without(off)), stop))
                    == verdict)
        .orElse(provesItself);
  }

  /**
   * Whether clingo finds no answer set with these facts and without these rules, whichever other
   * facts are present.
   */
  public boolean isRefuted(BitSet present, Set<Statement> omitted, Stop stop) {
    BitSet free = Bits.minus(switches(), present);
    KeptFactsEdit rest = without(free);
    List<String> stated =
        Stream.concat(
                rest.kept().stream(), free.stream().mapToObj(atom -> "{" + names.get(atom) + "}"))
            .toList();
    List<SourceEdit> edits =
        List.of(new KeptFactsEdit(rest.predicates(), stated), new OmissionEdit(omitted, false));
    return source.orElseThrow().solve(edits, stop) == Verdict.INCOHERENT;
  }

  private KeptFactsEdit without(BitSet dropped) {
    Set<Signature> predicates = new HashSet<>();
    Bits.common(dropped, switches()).stream()
        .mapToObj(names::get)
        .map(Signature::of)
        .forEach(predicates::add);
    List<String> kept = new ArrayList<>();
    names.forEach(
        (atom, name) -> {
          if (!dropped.get(atom) && predicates.contains(Signature.of(name))) {
            kept.add(name);
          }
        });
    return new KeptFactsEdit(predicates, kept);
  }
}
