package org.paracoh.internal.explain;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.program.Signature;

/** A ground program, split into its constraints and the rest. Constraints are counted from 0. */
public final class Constraints {
  /** The constraints that one source statement, or one line of a ground file, gives rise to. */
  record Origin(Kind kind, int number) {
    enum Kind {
      /** The number is that of a tagged statement. */
      TAGGED,
      /** The number is a strongly negated atom of the predicate. */
      CLASH,
      /** What gringo left of a conditional head. */
      LEFTOVER,
      /** The number is the index of a rule of a ground file. */
      GROUND
    }
  }

  private final GroundProgram whole;
  private final @Nullable Tagging tagging;
  private final RuleStore rest = new RuleStore();
  private final RuleStore constraints = new RuleStore();
  private final IntArrayList groups = new IntArrayList();
  private final List<Origin> origins = new ArrayList<>();
  private final GroundProgram rules;

  private Constraints(GroundProgram whole, @Nullable Tagging tagging) {
    this.whole = whole;
    this.tagging = tagging;
    if (tagging == null) {
      splitGround();
    } else {
      splitSource(tagging);
    }
    rules = whole.withRules(rest);
  }

  public static Constraints ofSource(GroundProgram tagged, Tagging tagging) {
    return new Constraints(tagged, tagging);
  }

  public static Constraints ofGround(GroundProgram program) {
    return new Constraints(program, null);
  }

  private void splitGround() {
    int[] index = {0};
    whole
        .rules()
        .forEach(
            rule -> {
              if (rule.isConstraint()) {
                add(rule, newGroup(Origin.Kind.GROUND, index[0]));
              } else {
                rest.add(rule);
              }
              index[0]++;
            });
  }

  private void splitSource(Tagging source) {
    Atoms atoms = whole.atoms();
    for (int i = 0; i < source.tagged().size(); i++) {
      newGroup(Origin.Kind.TAGGED, i);
    }
    int leftovers = newGroup(Origin.Kind.LEFTOVER, 0);
    int[] tags = new int[atoms.count() + 1];
    for (int atom = 1; atom < tags.length; atom++) {
      byte[] name = atoms.rawName(atom);
      tags[atom] = name != null && name[0] == '_' ? Tagging.numberIn(atoms.name(atom)) : -1;
    }
    Clashes clashes = new Clashes(atoms);
    whole
        .rules()
        .forEach(
            rule -> {
              int at = 0;
              while (at < rule.body.size() && tags[Math.abs(rule.body.get(at))] < 0) {
                at++;
              }
              if (!rule.isConstraint()) {
                rest.add(rule);
              } else if (at < rule.body.size()) {
                add(rule, tags[Math.abs(rule.body.removeAt(at))]);
              } else if (!clashes.isGringos(rule)) {
                add(rule, leftovers);
              }
            });
    Map<Signature, Integer> byPredicate = new HashMap<>();
    clashes.forEach(
        rule ->
            add(
                rule,
                byPredicate.computeIfAbsent(
                    Signature.of(atoms.name(rule.body.get(0))),
                    unused -> newGroup(Origin.Kind.CLASH, rule.body.get(0)))));
  }

  private int newGroup(Origin.Kind kind, int number) {
    origins.add(new Origin(kind, number));
    return origins.size() - 1;
  }

  private void add(Rule constraint, int group) {
    constraints.add(constraint);
    groups.add(group);
  }

  /** The program without its constraints. */
  public GroundProgram rules() {
    return rules;
  }

  GroundProgram whole() {
    return whole;
  }

  Tagging tagging() {
    return requireNonNull(tagging);
  }

  int count() {
    return groups.size();
  }

  int group(int constraint) {
    return groups.get(constraint);
  }

  int groupCount() {
    return origins.size();
  }

  Origin origin(int group) {
    return origins.get(group);
  }

  /** Visits each constraint with its index. */
  void forEach(RuleStore.Visitor visitor) {
    int[] index = {0};
    constraints.forEach(rule -> visitor.visit(index[0]++, rule));
  }

  BitSet violatedBy(Candidate candidate) {
    BitSet there = rules.helpers().there(candidate.here(), candidate.gap());
    BitSet violated = new BitSet();
    forEach(
        (index, rule) -> {
          if (rule.bodyHolds(there, there)) {
            violated.set(index);
          }
        });
    return violated;
  }

  BitSet groupsOf(BitSet chosen) {
    BitSet found = new BitSet();
    chosen.stream().forEach(constraint -> found.set(group(constraint)));
    return found;
  }

  /** The rest, and whatever {@code choice} writes for each constraint. */
  GroundProgram with(Function<RuleSink, RuleStore.Visitor> choice) {
    RuleStore all = new RuleStore();
    rest.forEach(all);
    forEach(choice.apply(all));
    return whole.withRules(all);
  }
}
