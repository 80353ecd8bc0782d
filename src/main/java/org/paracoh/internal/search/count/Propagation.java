package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.Rule;

/** The literals that a completion forces, in the order in which it does, each with its reason. */
final class Propagation {
  private static final int NONE = -1;

  /** A probe reads no clause with more open literals than this. */
  private static final int SHORT_CLAUSE = 3;

  final Completion completion;
  private final Work work;
  private final long[] slack;
  private final int[] heaviest;
  private final boolean[] holds;
  private final int[] reason;
  private final int[] position;
  private final int[] depth;
  private final int[] trail;
  private final int[] triggers;
  private int size;
  private int counted;
  private int conflict = NONE;

  Propagation(Completion completion, Work work) {
    this.completion = completion;
    this.work = work;
    int variables = completion.variables() + 2;
    slack = completion.slacks();
    heaviest = new int[slack.length];
    holds = new boolean[2 * variables];
    reason = new int[variables];
    position = new int[variables];
    depth = new int[variables];
    trail = new int[variables];
    triggers = new int[variables];
    for (int inequality = 0; inequality < slack.length; inequality++) {
      for (int term = completion.start(inequality) + 1; term < completion.end(inequality); term++) {
        heaviest[inequality] = Math.max(heaviest[inequality], completion.weight(term));
      }
      enforce(inequality);
    }
    propagate();
  }

  boolean isTrue(int literal) {
    return holds[Completion.index(literal)];
  }

  boolean isOpen(int literal) {
    return !isTrue(literal) && !isTrue(-literal);
  }

  /** Whether the body of a rule must not hold. */
  boolean forbids(Rule rule) {
    return rule.isConstraint() || (rule.soleHead() != 0 && isTrue(-rule.soleHead()));
  }

  boolean hasConflict() {
    return conflict != NONE;
  }

  /** The weight that may still become false. A probe does not change it. */
  long slack(int inequality) {
    return slack[inequality];
  }

  boolean isInForce(int inequality) {
    return !completion.hasEscape(inequality)
        || isTrue(-completion.literal(completion.start(inequality)));
  }

  /** The number of true literals, which serves as a mark to return to. */
  int size() {
    return size;
  }

  int literalAt(int place) {
    return trail[place];
  }

  /** The literal whose consequences were being drawn when the one at this place was. */
  int triggerAt(int place) {
    return trail[triggers[place]];
  }

  int placeOf(int literal) {
    return position[Math.abs(literal)];
  }

  /** Makes an open literal true, with all that follows. */
  void assume(int literal) {
    assign(literal, NONE);
    propagate();
  }

  /** Makes an open literal true, with what follows from short clauses in so many steps. */
  void probe(int literal, int steps) {
    Adjacency clauses = completion.clauses;
    int next = size;
    assign(literal, NONE);
    depth[Math.abs(literal)] = 0;
    for (; next < size && conflict == NONE; next++) {
      int reached = depth[Math.abs(trail[next])];
      int falsified = Completion.index(-trail[next]);
      int end = reached < steps ? clauses.end(falsified) : 0;
      int before = size;
      for (int i = clauses.start(falsified); i < end && conflict == NONE; i++) {
        if (slack[clauses.value(i)] < SHORT_CLAUSE) {
          probeClause(clauses.value(i));
        }
      }
      work.spend(1L + Math.max(0, end - clauses.start(falsified)));
      for (int i = before; i < size; i++) {
        int variable = Math.abs(trail[i]);
        depth[variable] = variable > completion.atoms ? reached : reached + 1;
      }
    }
  }

  /** Takes back all since a mark at which there was no conflict. */
  void undo(int mark) {
    for (; size > mark; size--) {
      holds[Completion.index(trail[size - 1])] = false;
      if (size <= counted) {
        count(trail[size - 1], 1);
      }
    }
    counted = Math.min(counted, mark);
    conflict = NONE;
  }

  /** The steps that lead from a mark to all that holds now. */
  int[] stepsSince(int mark) {
    int[] places = new int[size - mark];
    Arrays.setAll(places, i -> mark + i);
    return steps(places, hasConflict());
  }

  /** Those of them that these true literals rest on, or if none is given a conflict. */
  int[] stepsTo(int mark, int... literals) {
    IntArrayList from = IntArrayList.from(literals);
    boolean toConflict = hasConflict() && literals.length == 0;
    if (toConflict) {
      addPremises(conflict, size, from);
    }
    int[] places = causes(mark, from, Integer.MAX_VALUE);
    Arrays.sort(places);
    return steps(places, toConflict);
  }

  /** The steps that some true literals rest on, the nearest first, up to a number of them. */
  int[] stepsBehind(IntArrayList literals, int most) {
    return steps(causes(0, literals, most), false);
  }

  /** Adds the true literals that have falsified a term of an inequality before some place. */
  void addPremises(int inequality, int place, IntArrayList premises) {
    for (int term = completion.start(inequality); term < completion.end(inequality); term++) {
      int literal = -completion.literal(term);
      if (isTrue(literal) && placeOf(literal) < place) {
        premises.add(literal);
      }
    }
  }

  private int[] causes(int mark, IntArrayList queue, int most) {
    IntHashSet seen = new IntHashSet();
    IntArrayList places = new IntArrayList();
    for (int next = 0; next < queue.size() && places.size() < most; next++) {
      int place = placeOf(queue.get(next));
      int cause = reason[Math.abs(queue.get(next))];
      if (place >= mark && cause != NONE && seen.add(place)) {
        places.add(place);
        addPremises(cause, place, queue);
      }
    }
    work.spend(queue.size());
    return places.toArray();
  }

  private int[] steps(int[] places, boolean toConflict) {
    IntArrayList steps = new IntArrayList();
    int last = NONE;
    for (int place : places) {
      int variable = Math.abs(trail[place]);
      // One step draws all that an inequality forces, and the value of a body needs none.
      if (reason[variable] != NONE && reason[variable] != last && variable <= completion.atoms) {
        steps.add(completion.origin(reason[variable]));
        last = completion.isWeighted(reason[variable]) ? reason[variable] : NONE;
      }
    }
    if (toConflict) {
      steps.add(completion.origin(conflict));
    }
    return steps.toArray();
  }

  private void assign(int literal, int cause) {
    holds[Completion.index(literal)] = true;
    reason[Math.abs(literal)] = cause;
    position[Math.abs(literal)] = size;
    triggers[size] = Math.max(0, counted - 1);
    trail[size++] = literal;
  }

  private void propagate() {
    while (counted < size && conflict == NONE) {
      count(trail[counted++], -1);
    }
  }

  /** Takes the terms that a literal falsifies off the slack, or puts them back. */
  private void count(int literal, int sign) {
    int falsified = Completion.index(-literal);
    Adjacency clauses = completion.clauses;
    for (int i = clauses.start(falsified); i < clauses.end(falsified); i++) {
      slack[clauses.value(i)] += sign;
      if (sign < 0) {
        enforce(clauses.value(i));
      }
    }
    Adjacency terms = completion.weightedTerms;
    for (int i = terms.start(falsified); i < terms.end(falsified); i++) {
      int inequality = completion.inequalityOf(terms.value(i));
      slack[inequality] += (long) sign * completion.weight(terms.value(i));
      if (sign < 0) {
        enforce(inequality);
      }
    }
    work.spend(1L + clauses.end(falsified) - clauses.start(falsified));
  }

  private void enforce(int inequality) {
    long spare = slack[inequality];
    if (conflict != NONE || spare < 0) {
      conflict = conflict == NONE ? inequality : conflict;
      return;
    }
    int start = completion.start(inequality);
    int end = spare < heaviest[inequality] ? completion.end(inequality) : start + 1;
    for (int term = start; term < end; term++) {
      if (completion.weight(term) > spare && isOpen(completion.literal(term))) {
        assign(completion.literal(term), inequality);
      }
    }
    work.spend(end - start);
  }

  private void probeClause(int clause) {
    int open = 0;
    for (int term = completion.start(clause); term < completion.end(clause); term++) {
      int literal = completion.literal(term);
      if (!isTrue(-literal)) {
        if (open != 0 || isTrue(literal)) {
          return;
        }
        open = literal;
      }
    }
    if (open == 0) {
      conflict = clause;
    } else {
      assign(open, clause);
    }
  }
}
