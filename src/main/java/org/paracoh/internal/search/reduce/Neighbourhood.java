package org.paracoh.internal.search.reduce;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.Random;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.Rule;

/** The atoms near some seeds, and the rules that lead to them, gathered breadth first. */
public final class Neighbourhood {
  /**
   * An atom that occurs everywhere would make every atom a near one, so only some of its rules are
   * followed.
   */
  private static final int RULES_PER_ATOM = 48;

  final BitSet rules = new BitSet();
  private final RuleIndex index;
  private final BitSet counted;
  private final Random random;
  private final int mostRules;
  private int ruleCount;
  private final BitSet atoms = new BitSet();
  private final BitSet avoided = new BitSet();
  private final IntArrayList queue = new IntArrayList();
  private final Rule rule = new Rule();
  private int next;
  private int width;

  /**
   * Its width is the number of {@code counted} atoms in it. It stops growing at about {@code
   * mostRules}.
   */
  public Neighbourhood(RuleIndex index, BitSet counted, int mostRules, Random random) {
    this.mostRules = mostRules;
    this.index = index;
    this.counted = counted;
    avoided.or(index.facts);
    this.random = random;
  }

  public BitSet atoms() {
    return atoms;
  }

  /** Keeps it from growing through these atoms. */
  public void avoid(BitSet others) {
    avoided.or(others);
  }

  /** Returns false if all that the seed leads to is still too little. */
  public boolean growFrom(int seed, int wanted) {
    reach(seed);
    while (!isFull(wanted) && next < queue.size()) {
      int atom = queue.get(next++);
      follow(index.definers, atom);
      follow(index.constraints, atom);
      follow(index.readers, atom);
    }
    return isFull(wanted);
  }

  private boolean isFull(int wanted) {
    return width >= wanted || ruleCount >= mostRules;
  }

  private void follow(Adjacency occurrences, int atom) {
    int start = occurrences.start(atom);
    int count = occurrences.end(atom) - start;
    int offset = count == 0 ? 0 : random.nextInt(count);
    for (int i = 0; i < Math.min(count, RULES_PER_ATOM); i++) {
      int entry = occurrences.value(start + (offset + i) % count);
      int number = entry < 0 ? ~entry : entry;
      if (!rules.get(number)) {
        rules.set(number);
        ruleCount++;
        index.read(number, rule);
        reach(rule.head);
        reach(rule.body);
      }
    }
  }

  private void reach(IntArrayList literals) {
    int count = literals.size();
    int offset = count > RULES_PER_ATOM ? random.nextInt(count) : 0;
    for (int i = 0; i < Math.min(count, RULES_PER_ATOM); i++) {
      reach(Math.abs(literals.get((offset + i) % count)));
    }
  }

  private void reach(int atom) {
    if (!atoms.get(atom) && !avoided.get(atom)) {
      atoms.set(atom);
      queue.add(atom);
      width += counted.get(atom) ? 1 : 0;
    }
  }
}
