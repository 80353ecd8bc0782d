package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.BitSet;
import org.paracoh.api.Semantics;

/**
 * The atoms that a minimal gap can hold.
 *
 * @param withheld those of them that cannot be believed here; see {@link Helpers#frozen}
 */
public record Believable(BitSet atoms, BitSet withheld) {
  public static Believable of(GroundProgram program, Semantics semantics) {
    return from(program, semantics, program.helpers().readThere());
  }

  /** The seeds, and whatever believing them can force to be believed as well. */
  public static Believable from(GroundProgram program, Semantics semantics, BitSet seeds) {
    BitSet excluded = Bits.union(program.atoms().helpers(), program.atoms().facts());
    BitSet reached = Bits.minus(seeds, excluded);
    if (Beliefs.haveConsequences(semantics) && !reached.isEmpty()) {
      addConsequences(program, reached);
      reached.andNot(excluded);
    }
    BitSet frozen = program.helpers().frozen();
    return new Believable(Bits.minus(reached, frozen), Bits.common(reached, frozen));
  }

  private static void addConsequences(GroundProgram program, BitSet reached) {
    BitSet facts = program.atoms().facts();
    RuleStore rules = program.rules();
    // One sweep settles most atoms, and leaves few rules to index.
    rules.forEach(
        rule -> {
          for (int i = 0; !rule.choice && i < rule.head.size(); i++) {
            int head = rule.head.get(i);
            if (!reached.get(head) && !facts.get(head) && rule.positiveBodyMeets(reached)) {
              reached.set(head);
            }
          }
        });
    BitSet open = Bits.minus(Bits.upTo(program.atoms().count()), Bits.union(reached, facts));
    Adjacency readers =
        new Adjacency(
            program.atoms().count(),
            entries ->
                rules.visit(
                    (handle, rule) -> {
                      if (!rule.choice && rule.headMeets(open)) {
                        for (int i = 0; i < rule.body.size(); i++) {
                          if (rule.body.get(i) > 0) {
                            entries.add(rule.body.get(i), handle);
                          }
                        }
                      }
                    }));
    IntArrayList queue = IntArrayList.from(Bits.members(reached));
    IntHashSet fired = new IntHashSet();
    Rule rule = new Rule();
    for (int next = 0; next < queue.size(); next++) {
      for (int i = readers.start(queue.get(next)); i < readers.end(queue.get(next)); i++) {
        if (fired.add(readers.value(i))) {
          for (int head : rules.read(readers.value(i), rule).head.toArray()) {
            if (open.get(head) && !reached.get(head)) {
              reached.set(head);
              queue.add(head);
            }
          }
        }
      }
    }
  }

  /** The atoms under "not" on odd loops, and their consequences. */
  public static BitSet onOddLoops(GroundProgram program, Semantics semantics) {
    return from(program, semantics, oddLoopSeeds(program)).atoms();
  }

  public static BitSet oddLoopSeeds(GroundProgram program) {
    return Bits.common(new Dependencies(program).onOddLoops(), program.helpers().readThere());
  }
}
