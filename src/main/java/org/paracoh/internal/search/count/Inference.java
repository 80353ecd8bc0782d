package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;

/**
 * What the checker knows to hold in every answer set. It reads the rules themselves, afresh at each
 * step of a {@link Proof}, so a wrong step can only fail to teach it something.
 */
final class Inference {
  /** Literals that hold together, and what they then weigh. */
  record Term(int[] literals, long weight) {}

  /** The true terms weigh at least the bound. */
  record Sum(List<Term> terms, long bound) {}

  private final RuleStore rules;
  private final Adjacency definitions;
  private final byte[] values;
  private final IntArrayList trail = new IntArrayList();
  private final Rule rule = new Rule();
  private boolean absurd;

  Inference(int atoms, RuleStore rules) {
    this.rules = rules;
    definitions = definitions(atoms, rules);
    values = new byte[atoms + 1];
  }

  /** For each atom, the handles of the rules that have it in their head. */
  static Adjacency definitions(int atoms, RuleStore rules) {
    return new Adjacency(
        atoms,
        entries ->
            rules.visit(
                (handle, rule) -> {
                  for (int i = 0; i < rule.head.size(); i++) {
                    entries.add(rule.head.get(i), handle);
                  }
                }));
  }

  /** A rule that needs an atom to be false cannot support it: it is a constraint in disguise. */
  static boolean denies(Rule rule, int atom) {
    return !rule.weighted && rule.body.contains(-atom);
  }

  /** The handles of the rules that a step reads. */
  int[] rulesOf(int step) {
    if (step >= 0) {
      return new int[] {step};
    }
    int[] handles = new int[definitions.end(~step) - definitions.start(~step)];
    Arrays.setAll(handles, i -> definitions.value(definitions.start(~step) + i));
    return handles;
  }

  boolean isFalse(int literal) {
    return values[Math.abs(literal)] == -Integer.signum(literal);
  }

  boolean isPossible(Term term) {
    for (int literal : term.literals()) {
      if (isFalse(literal)) {
        return false;
      }
    }
    return true;
  }

  /** Those of its literals whose value is not known. */
  int[] open(Term term) {
    int[] all = term.literals();
    return all.length == 1 && values[Math.abs(all[0])] == 0
        ? all
        : Arrays.stream(all).filter(literal -> values[Math.abs(literal)] == 0).toArray();
  }

  /** Whether no answer set fits what was assumed. */
  boolean isAbsurd() {
    return absurd;
  }

  void set(int literal) {
    absurd |= isFalse(literal);
    if (values[Math.abs(literal)] == 0) {
      values[Math.abs(literal)] = (byte) Integer.signum(literal);
      trail.add(Math.abs(literal));
    }
  }

  /**
   * Whether a test passes once a literal is assumed and some steps are taken. It leaves no trace.
   */
  boolean supposing(int literal, int[] steps, BooleanSupplier test) {
    return under(literal, steps, test::getAsBoolean);
  }

  /** The places of those among some literals that cannot hold together with one. */
  BitSet excludedBy(int literal, int[] steps, int[] others) {
    return under(
        literal,
        steps,
        () ->
            Bits.of(
                IntStream.range(0, others.length)
                    .filter(i -> absurd || isFalse(others[i]))
                    .toArray()));
  }

  /** The same as {@link #supposing}, for any question. */
  <T> T under(int literal, int[] steps, Supplier<T> question) {
    int mark = trail.size();
    boolean wasAbsurd = absurd;
    set(literal);
    take(steps);
    T answer = question.get();
    while (trail.size() > mark) {
      values[trail.removeLast()] = 0;
    }
    absurd = wasAbsurd;
    return answer;
  }

  void take(int[] steps) {
    for (int step : steps) {
      int before;
      // What a weight body forces can change its own sum.
      do {
        before = trail.size();
        if (step >= 0) {
          applyRule(step);
        } else {
          applySupport(~step);
        }
      } while (rule.weighted && trail.size() > before);
    }
  }

  /** The atom that a rule derives from this literal alone; 0 if it is no such rule. */
  int derivedFrom(int literal, int handle) {
    rules.read(handle, rule);
    return !rule.weighted && rule.body.size() == 1 && rule.body.get(0) == literal
        ? rule.soleHead()
        : 0;
  }

  /** What a step says now. A sum of nothing says nothing. */
  Sum sumOf(int step) {
    List<Term> terms = new ArrayList<>();
    if (step >= 0) {
      rules.read(step, rule);
      // Either a head holds, or so much of the body fails that it does not.
      long failing = 1 - bound();
      for (int i = 0; i < rule.body.size(); i++) {
        failing += weight(i);
        terms.add(new Term(new int[] {-rule.body.get(i)}, weight(i)));
      }
      for (int i = 0; i < rule.head.size(); i++) {
        terms.add(new Term(new int[] {rule.head.get(i)}, Math.max(0, failing)));
      }
      return rule.choice ? new Sum(List.of(), 0) : new Sum(terms, failing);
    }
    if (isFalse(~step)) {
      return new Sum(List.of(), 0);
    }
    IntArrayList supports = supportsOf(~step);
    if (supports.size() == 1 && rules.read(supports.get(0), rule).weighted) {
      for (int i = 0; i < rule.body.size(); i++) {
        terms.add(new Term(new int[] {rule.body.get(i)}, weight(i)));
      }
      terms.add(new Term(new int[] {- ~step}, Math.max(0, rule.bound)));
      return new Sum(terms, rule.bound);
    }
    for (int handle : supports.toArray()) {
      readSupport(handle, ~step);
      terms.add(new Term(rule.weighted ? new int[0] : rule.body.toArray(), 1));
    }
    terms.add(new Term(new int[] {- ~step}, 1));
    return new Sum(terms, 1);
  }

  /** The same, but an atom with one support left implies each of its literals. */
  List<Sum> sumsOf(int step) {
    Sum sum = sumOf(step);
    if (step >= 0 || sum.terms().size() != 2 || sum.terms().get(0).literals().length < 2) {
      return List.of(sum);
    }
    return Arrays.stream(sum.terms().get(0).literals())
        .mapToObj(each -> new Sum(List.of(new Term(new int[] {each}, 1), sum.terms().get(1)), 1))
        .toList();
  }

  private void applyRule(int handle) {
    if (rules.read(handle, rule).choice) {
      return;
    }
    int possibleHeads = 0;
    int head = 0;
    for (int i = 0; i < rule.head.size(); i++) {
      if (!isFalse(rule.head.get(i))) {
        possibleHeads++;
        head = rule.head.get(i);
      }
    }
    long missing = bound();
    for (int i = 0; i < rule.body.size(); i++) {
      missing -= isFalse(-rule.body.get(i)) ? weight(i) : 0;
    }
    if (possibleHeads == 1 && missing <= 0) {
      set(head);
    } else if (possibleHeads == 0) {
      absurd |= missing <= 0;
      setOpen(-1, missing);
    }
  }

  private void applySupport(int atom) {
    IntArrayList supports = supportsOf(atom);
    if (supports.isEmpty()) {
      set(-atom);
    } else if (supports.size() == 1 && isFalse(-atom)) {
      readSupport(supports.get(0), atom);
      setOpen(1, spare() + 1);
    }
  }

  /** Gives each open body literal of at least this weight a sign. */
  private void setOpen(int sign, long leastWeight) {
    for (int i = 0; i < rule.body.size(); i++) {
      if (values[Math.abs(rule.body.get(i))] == 0 && weight(i) >= leastWeight) {
        set(sign * rule.body.get(i));
      }
    }
  }

  /** The rules that can still support an atom. */
  private IntArrayList supportsOf(int atom) {
    IntArrayList supports = new IntArrayList();
    for (int i = definitions.start(atom); i < definitions.end(atom); i++) {
      readSupport(definitions.value(i), atom);
      if (spare() >= 0 && !denies(rule, atom)) {
        supports.add(definitions.value(i));
      }
    }
    return supports;
  }

  /** A disjunction supports an atom only if its other heads are false. */
  private void readSupport(int handle, int atom) {
    rules.read(handle, rule);
    for (int i = 0; !rule.choice && !rule.weighted && i < rule.head.size(); i++) {
      if (rule.head.get(i) != atom) {
        rule.when(-rule.head.get(i));
      }
    }
  }

  /** The weight of the body that may still fail. */
  private long spare() {
    long spare = -bound();
    for (int i = 0; i < rule.body.size(); i++) {
      spare += isFalse(rule.body.get(i)) ? 0 : weight(i);
    }
    return spare;
  }

  private long bound() {
    return rule.weighted ? rule.bound : rule.body.size();
  }

  private long weight(int place) {
    return rule.weighted ? rule.weights.get(place) : 1;
  }
}
