package org.paracoh.internal.search.reduce;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.function.Consumer;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.AtomGraph;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleSink;
import org.paracoh.internal.program.RuleStore;

/** Rules, numbered from 0, with the rules in which each atom occurs. Facts are not indexed. */
public final class RuleIndex {
  private static final int HUB_READINGS = 1000;
  private static final int HUB_SHARE = 100;

  final int atoms;
  final BitSet facts;

  /** For each atom, the rules with it in the head. */
  final Adjacency definers;

  /** For each atom, the rules with it in the body: as ~number where it stands under "not". */
  final Adjacency readers;

  /** The readers that are constraints, once more. */
  final Adjacency constraints;

  /** For each rule, its positive body atoms that are no facts; 0 for a weight body. */
  final int[] premises;

  /** For each normal rule its head, and 0 for the other kinds. */
  final int[] soleHeads;

  private final RuleStore rules = new RuleStore();
  private final int[] handles;

  public RuleIndex(int atoms, BitSet facts, Consumer<RuleSink> source) {
    this.atoms = atoms;
    this.facts = facts;
    source.accept(
        rule -> {
          if (!rule.isFact() || !facts.get(rule.soleHead())) {
            rules.add(rule);
          }
        });
    IntArrayList found = new IntArrayList(rules.size());
    premises = new int[rules.size()];
    soleHeads = new int[rules.size()];
    rules.visit(
        (handle, rule) -> {
          for (int i = 0; !rule.weighted && i < rule.body.size(); i++) {
            premises[found.size()] += rule.body.get(i) > 0 && !facts.get(rule.body.get(i)) ? 1 : 0;
          }
          soleHeads[found.size()] = rule.soleHead();
          found.add(handle);
        });
    handles = found.toArray();
    definers = rules.byAtom(atoms, rule -> rule.head, facts);
    readers = rules.byAtom(atoms, rule -> rule.body, facts);
    IntArrayList nothing = new IntArrayList();
    constraints = rules.byAtom(atoms, rule -> rule.isConstraint() ? rule.body : nothing, facts);
  }

  Rule read(int number, Rule into) {
    return rules.read(handles[number], into);
  }

  /** All atoms, each after those that it depends on, loops apart. */
  public int[] bottomUp() {
    return new AtomGraph(atoms, rules::forEach, AtomGraph.Edges.BODY, new BitSet()).bottomUp();
  }

  /** Whether so many rules read an atom that a change to it is no local one. */
  public boolean isHub(int atom) {
    return readings(atom) > Math.max(HUB_READINGS, handles.length / HUB_SHARE);
  }

  /** How often an atom occurs in a body. */
  public int readings(int atom) {
    return readers.end(atom) - readers.start(atom);
  }

  /**
   * Goes down from an atom, through the positive bodies of its rules and within a set, to the
   * nearest atom that has a rule which needs no other atom of the set. The atom itself if there is
   * none.
   */
  public int rootOf(int atom, BitSet within) {
    Rule rule = new Rule();
    IntArrayList queue = IntArrayList.from(atom);
    BitSet seen = Bits.of(atom);
    for (int next = 0; next < queue.size(); next++) {
      int head = queue.get(next);
      for (int i = definers.start(head); i < definers.end(head); i++) {
        if (!read(definers.value(i), rule).positiveBodyMeets(within)) {
          return head;
        }
        for (int premise : rule.body.toArray()) {
          if (premise > 0 && within.get(premise) && !seen.get(premise)) {
            seen.set(premise);
            queue.add(premise);
          }
        }
      }
    }
    return atom;
  }
}
