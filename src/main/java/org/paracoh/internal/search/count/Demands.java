package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paracoh.internal.program.Adjacency;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Signature;

/**
 * The demands that are in force, sorted into families that share no literal. A <em>run</em> is
 * demands of one kind that follow each other and share none, which is what one statement yields. A
 * family is a run, with whatever other demands fit in.
 */
final class Demands {
  private static final int MOST_FAMILIES = 6;
  private static final int MOST_PROJECTIONS = 3;

  private final Propagation known;
  private final Completion completion;
  private final Atoms names;
  private final Work work;
  private final List<Run> runs = new ArrayList<>();
  private final int[] uses;
  private final int[] place;

  /**
   * Families keep the forms apart, and try the first first. Exclusions and upper bounds demand
   * false literals, which often shows the same shortage the wrong way round. An either-or is mostly
   * a mere guess, and only fills up the first.
   */
  private enum Form {
    DEMAND,
    EXCLUSION,
    UPPER_BOUND,
    EITHER_OR
  }

  private static final class Run {
    final List<Demand> demands = new ArrayList<>();
    final Form form;
    long literals;
    boolean isNew;
    boolean covered;

    Run(Form form) {
      this.form = form;
    }
  }

  /** The runs that something since the mark has put in force come first. */
  Demands(Propagation known, Atoms names, int mark, Work work) {
    this.known = known;
    this.names = names;
    this.work = work;
    completion = known.completion;
    uses = new int[Completion.index(-completion.variables()) + 1];
    place = new int[uses.length];
    Map<Object, IntArrayList> kinds = new LinkedHashMap<>();
    for (int inequality = 0; inequality < completion.size(); inequality++) {
      if (known.isInForce(inequality) && isDemand(inequality)) {
        kinds.computeIfAbsent(kind(inequality), unused -> new IntArrayList()).add(inequality);
        countUses(inequality);
      }
    }
    work.spend(completion.size());
    kinds.values().forEach(kind -> addRuns(kind.toArray(), mark));
    runs.sort(
        Comparator.<Run, Form>comparing(run -> run.form)
            .thenComparing(run -> !run.isNew)
            .thenComparingLong(run -> -run.literals));
  }

  /** The most promising first. If the first is new, there is no need to look at the old again. */
  List<List<Demand>> families() {
    List<List<Demand>> families = new ArrayList<>();
    for (int i = 0; i < runs.size() && families.size() < MOST_FAMILIES; i++) {
      Run seed = runs.get(i);
      if (!seed.covered && !seed.demands.isEmpty() && (seed.isNew || !runs.get(0).isNew)) {
        List<Demand> family = new ArrayList<>();
        BitSet taken = new BitSet();
        addWhatFits(seed, family, taken);
        for (Run other : runs) {
          if (other != seed
              && (other.form == seed.form
                  || (seed.form == Form.DEMAND && other.form == Form.EITHER_OR))) {
            addWhatFits(other, family, taken);
          }
        }
        for (int rank = 0; rank < MOST_PROJECTIONS; rank++) {
          project(seed, rank).ifPresent(families::add);
        }
        families.add(family);
      }
    }
    return families;
  }

  /**
   * The run with each literal replaced by what its rule of this rank derives from it, such as a
   * lesson's period for its period and room. Empty unless nothing else derives those, and they are
   * far fewer.
   */
  private Optional<List<Demand>> project(Run run, int rank) {
    List<Demand> family = new ArrayList<>();
    BitSet taken = new BitSet();
    for (Demand demand : run.demands) {
      IntArrayList literals = IntArrayList.from(demand.literals());
      IntArrayList bridges = new IntArrayList();
      for (int i = 0; i < literals.size(); i++) {
        int bridge = bridge(literals.get(i), rank);
        if (bridge < 0) {
          return Optional.empty();
        }
        bridges.add(literals.get(i), completion.origin(bridge));
        literals.set(i, completion.literal(completion.start(bridge)));
      }
      family.add(
          merged(
              demand.inequality(),
              literals,
              IntArrayList.from(demand.weights()),
              demand.needed(),
              bridges.toArray()));
      Demand projected = family.get(family.size() - 1);
      if (Arrays.stream(projected.literals()).map(this::openBridgesTo).sum()
              > demand.literals().length
          || !take(projected, taken)) {
        return Optional.empty();
      }
    }
    return 2L * taken.cardinality() <= run.literals ? Optional.of(family) : Optional.empty();
  }

  private int openBridgesTo(int atom) {
    Adjacency clauses = completion.clauses;
    int count = 0;
    for (int i = clauses.start(Completion.index(atom));
        i < clauses.end(Completion.index(atom));
        i++) {
      int start = completion.start(clauses.value(i));
      if (completion.isBridge(clauses.value(i))
          && completion.literal(start) == atom
          && known.isOpen(completion.literal(start + 1))) {
        count++;
      }
    }
    return count;
  }

  private int bridge(int literal, int rank) {
    Adjacency clauses = completion.clauses;
    int index = Completion.index(-literal);
    int earlier = 0;
    for (int i = clauses.start(index); i < clauses.end(index); i++) {
      int clause = clauses.value(i);
      int head = completion.literal(completion.start(clause));
      work.spend(1);
      if (completion.isBridge(clause)
          && head != -literal
          && known.isOpen(head)
          && earlier++ == rank) {
        return clause;
      }
    }
    return -1;
  }

  private void addWhatFits(Run run, List<Demand> family, BitSet taken) {
    int before = family.size();
    for (Demand demand : run.demands) {
      if (take(demand, taken)) {
        family.add(demand);
      }
    }
    run.covered |= family.size() - before == run.demands.size();
  }

  private boolean take(Demand demand, BitSet taken) {
    work.spend(1);
    for (int literal : demand.literals()) {
      if (taken.get(Completion.index(literal))) {
        return false;
      }
    }
    for (int literal : demand.literals()) {
      taken.set(Completion.index(literal));
    }
    return true;
  }

  /** Of the rules' own clauses, implications and exclusions of two are no demands. */
  private boolean isDemand(int inequality) {
    int positive = 0;
    int negative = 0;
    long openWeight = 0;
    for (int term = completion.start(inequality); term < completion.end(inequality); term++) {
      int literal = completion.literal(term);
      if (known.isOpen(literal)) {
        positive += literal > 0 ? 1 : 0;
        negative += literal < 0 ? 1 : 0;
        openWeight += completion.weight(term);
      }
    }
    return openWeight > known.slack(inequality)
        && (completion.hasEscape(inequality) || negative == 0 || (positive == 0 && negative > 2));
  }

  private Form form(int inequality) {
    int open = 0;
    boolean anyPositive = false;
    for (int term = completion.start(inequality); term < completion.end(inequality); term++) {
      if (known.isOpen(completion.literal(term))) {
        open++;
        anyPositive |= completion.literal(term) > 0;
      }
    }
    if (anyPositive) {
      return open == 2 && !completion.hasEscape(inequality) ? Form.EITHER_OR : Form.DEMAND;
    }
    return completion.isWeighted(inequality) ? Form.UPPER_BOUND : Form.EXCLUSION;
  }

  /** The predicate that it supports, or else its shape. */
  private Object kind(int inequality) {
    int atom = ~completion.origin(inequality);
    if (atom > 0 && atom <= names.count() && names.isNamed(atom)) {
      return List.of(form(inequality), Signature.of(names.name(atom)));
    }
    return List.of(form(inequality), atom > 0, completion.isWeighted(inequality));
  }

  private void addRuns(int[] inequalities, int mark) {
    Run run = new Run(form(inequalities[0]));
    BitSet taken = new BitSet();
    runs.add(run);
    for (int inequality : inequalities) {
      Demand demand = read(inequality);
      if (demand.literals().length == 0) {
        continue;
      }
      if (!take(demand, taken)) {
        for (Demand earlier : run.demands) {
          Arrays.stream(earlier.literals()).forEach(old -> taken.flip(Completion.index(old)));
        }
        take(demand, taken);
        run = new Run(run.form);
        runs.add(run);
      }
      run.demands.add(demand);
      run.literals += demand.literals().length;
      int first = completion.literal(completion.start(inequality));
      run.isNew |= mark > 0 && known.isTrue(-first) && known.placeOf(first) >= mark;
    }
  }

  /** It has no literals if an open weight body is among its terms. */
  private Demand read(int inequality) {
    IntArrayList literals = new IntArrayList();
    IntArrayList weights = new IntArrayList();
    long needed = -known.slack(inequality);
    for (int term = completion.start(inequality); term < completion.end(inequality); term++) {
      if (known.isOpen(completion.literal(term)) && completion.weight(term) > 0) {
        needed += completion.weight(term);
        literals.add(representative(completion.literal(term)));
        weights.add(completion.weight(term));
      }
    }
    literals.elementsCount = literals.contains(0) ? 0 : literals.size();
    return merged(inequality, literals, weights, needed, new int[0]);
  }

  private Demand merged(
      int inequality, IntArrayList literals, IntArrayList weights, long needed, int[] bridges) {
    work.spend(literals.size());
    int distinct = 0;
    for (int i = 0; i < literals.size(); i++) {
      int literal = literals.get(i);
      int at = place[Completion.index(literal)];
      long weight = weights.get(i);
      if (at < distinct && literals.get(at) == literal) {
        weight += weights.get(at);
      } else {
        at = distinct++;
        place[Completion.index(literal)] = at;
      }
      literals.set(at, literal);
      weights.set(at, (int) Math.min(weight, needed));
    }
    return new Demand(
        inequality,
        Arrays.copyOf(literals.buffer, distinct),
        Arrays.copyOf(weights.buffer, distinct),
        needed,
        bridges);
  }

  private void countUses(int inequality) {
    for (int term = completion.start(inequality); term < completion.end(inequality); term++) {
      int body = completion.literal(term);
      if (body > completion.atoms && known.isOpen(body)) {
        Arrays.stream(partsOf(body)).forEach(part -> uses[Completion.index(part)]++);
      }
    }
  }

  /**
   * A body is counted by one of its open literals: that which other bodies share least, and then
   * that which excludes most. 0 if it has none.
   */
  private int representative(int literal) {
    if (literal <= completion.atoms) {
      return literal;
    }
    int best = 0;
    for (int part : partsOf(literal)) {
      int shared = uses[Completion.index(part)] - uses[Completion.index(best)];
      if (best == 0 || shared < 0 || (shared == 0 && exclusions(part) > exclusions(best))) {
        best = part;
      }
    }
    return best;
  }

  private int exclusions(int literal) {
    int index = Completion.index(-literal);
    return completion.clauses.end(index)
        - completion.clauses.start(index)
        + completion.weightedTerms.end(index)
        - completion.weightedTerms.start(index);
  }

  private int[] partsOf(int body) {
    Adjacency clauses = completion.clauses;
    int index = Completion.index(-body);
    IntArrayList parts = new IntArrayList();
    for (int i = clauses.start(index); i < clauses.end(index); i++) {
      int part = completion.literal(completion.start(clauses.value(i)) + 1);
      if (known.isOpen(part)) {
        parts.add(part);
      }
    }
    return parts.toArray();
  }
}
