package org.paracoh.internal.explain.story.argue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.explain.story.theory.Support;
import org.paracoh.internal.explain.story.theory.Theory;
import org.paracoh.internal.program.Bits;

/** Finds atoms that could be derived only from each other. */
final class Loops {
  private final Theory theory;
  private final Effort effort;

  /** Those on a positive cycle or behind one. */
  private final BitSet cyclic = new BitSet();

  private final Map<Integer, List<Integer>> needing = new HashMap<>();

  Loops(Theory theory, List<Law> laws, Effort effort) {
    this.theory = theory;
    this.effort = effort;
    for (Law law : laws) {
      if (law.kind == Law.Kind.SUPPORT) {
        cyclic.set(law.atoms[0]);
      }
    }
    for (int atom : Bits.members(cyclic)) {
      for (Support support : theory.supports(atom)) {
        for (int needed : support.needs()) {
          if (cyclic.get(needed)) {
            needing.computeIfAbsent(needed, unused -> new ArrayList<>()).add(atom);
          }
        }
      }
    }
    peel(cyclic, atom -> theory.supports(atom).stream().allMatch(each -> !needsAny(each, cyclic)));
  }

  BitSet cyclic() {
    return cyclic;
  }

  /** Takes out each atom that passes the test, until none does. */
  private void peel(BitSet atoms, IntPredicate leaves) {
    Deque<Integer> due = new ArrayDeque<>();
    atoms.stream().forEach(due::add);
    while (!due.isEmpty()) {
      int atom = due.poll();
      if (atoms.get(atom) && leaves.test(atom)) {
        atoms.clear(atom);
        due.addAll(needing.getOrDefault(atom, List.of()));
      }
    }
  }

  private static boolean needsAny(Support support, BitSet atoms) {
    for (int needed : support.needs()) {
      if (atoms.get(needed)) {
        return true;
      }
    }
    return false;
  }

  /** A law that makes some atoms false which are not yet, or null. */
  @Nullable Law unfounded(byte[] values) {
    if (cyclic.isEmpty()) {
      return null;
    }
    BitSet unfounded = new BitSet();
    cyclic.stream().forEach(atom -> unfounded.set(atom, values[atom] >= 0));
    peel(unfounded, atom -> hasWay(atom, unfounded, values));
    if (unfounded.isEmpty()) {
      return null;
    }
    // The smallest closed part is the loop itself, without what only hangs on it.
    BitSet smallest = unfounded;
    for (int atom : Bits.members(unfounded)) {
      BitSet part = smallest.get(atom) ? closure(atom, smallest, values) : smallest;
      smallest = part.cardinality() < smallest.cardinality() ? part : smallest;
    }
    return theory.loopLaw(Bits.members(smallest));
  }

  private boolean hasWay(int atom, BitSet unfounded, byte[] values) {
    for (Support support : theory.supports(atom)) {
      effort.spend(4 + support.needs().length);
      if (!needsAny(support, unfounded) && support.body().value(values) >= 0) {
        return true;
      }
    }
    return false;
  }

  private BitSet closure(int start, BitSet unfounded, byte[] values) {
    BitSet part = Bits.of(start);
    for (Deque<Integer> due = new ArrayDeque<>(List.of(start)); !due.isEmpty(); ) {
      for (Support support : theory.supports(due.poll())) {
        effort.spend(4 + support.needs().length);
        for (int needed : support.body().value(values) < 0 ? new int[0] : support.needs()) {
          if (unfounded.get(needed) && !part.get(needed)) {
            part.set(needed);
            due.add(needed);
          }
        }
      }
    }
    return part;
  }
}
