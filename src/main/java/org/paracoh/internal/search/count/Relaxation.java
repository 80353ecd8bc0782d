package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The linear program of a ground program: its completion over [0, 1], with the {@link Exclusions}
 * that a fractional solution violates. Without an objective, it minimizes by how much the demands
 * and limits are missed, so that an optimum above 0 is a shortage.
 */
final class Relaxation {
  private static final int STEPS_PER_ROUND = 128;
  private static final double VIOLATED = 1e-4;

  /** The multipliers are scaled to whole numbers whose products add up to about this. */
  private static final double EXACT_RANGE = 0x1p58;

  final Columns columns;

  /** Those that the solver has been given. */
  final List<Row> rows = new ArrayList<>();

  private final Work work;
  private final long limit;
  private final Inequality objective;

  /** The highest bound that the solver has been given for each sum. */
  private final Map<LongArrayList, Long> bounds = new HashMap<>();

  /** Rows that seldom bind, and are given to the solver once they are violated. */
  private final List<Row> waiting = new ArrayList<>();

  private final Exclusions exclusions;
  private final SoftExclusions softExclusions;
  private final PrimalDual solver;
  private final long heaviest;
  private long separateAt;

  /**
   * @param objective its bound is ignored
   * @param direct see {@link Exclusions}
   * @param limit of the work
   */
  Relaxation(Knowledge knowledge, Inequality objective, boolean direct, long limit) {
    Propagation known = knowledge.known;
    work = knowledge.work;
    this.limit = limit;
    this.objective = objective;
    columns = new Columns(knowledge.atoms);
    Map<Premise.Stated, Inequality> stated = stated(knowledge);
    columns.number(
        IntStream.concat(
                Arrays.stream(objective.literals()).map(Math::abs),
                IntStream.rangeClosed(1, knowledge.atoms))
            .filter(known::isOpen));
    columns.orient(knowledge.names, List.copyOf(stated.values()));
    solver = new PrimalDual(costs(), work);
    exclusions = new Exclusions(known, columns, direct, work, share(3));
    softExclusions = new SoftExclusions(stated, columns, costs(), work);
    List<Row> first = new ArrayList<>(exclusions.failures());
    stated.forEach(
        (premise, inequality) -> {
          Row row = new Row(() -> premise, columns.of(inequality));
          (seldomBinds(row.inequality()) ? waiting : first).add(row);
        });
    waiting.addAll(direct ? List.of() : exclusions.guarded(knowledge.checker(), share(4)));
    heaviest =
        Stream.concat(first.stream(), waiting.stream()).mapToLong(Relaxation::unit).max().orElse(1);
    first.sort(Comparator.comparingLong(row -> -row.inequality().bound()));
    first.forEach(this::add);
  }

  private Map<Premise.Stated, Inequality> stated(Knowledge knowledge) {
    Inference checker = knowledge.checker();
    Map<Premise.Stated, Inequality> stated = new LinkedHashMap<>();
    IntConsumer read =
        step -> {
          List<Inference.Sum> sums = checker.sumsOf(step);
          for (int part = 0; part < sums.size(); part++) {
            Inequality inequality = Inequality.of(sums.get(part), checker);
            int[] literals = inequality.literals();
            Premise.Stated premise = new Premise.Stated(step, part);
            work.spend(Knowledge.WORK_PER_LINEAR_TERM * sums.get(part).terms().size());
            if (literals.length == 2 && inequality.isClause()) {
              columns.note(literals[0], literals[1], premise);
            }
            if (!inequality.isTrivial()) {
              stated.put(premise, inequality);
            }
          }
        };
    knowledge.rules.visit((handle, rule) -> read.accept(handle));
    IntStream.rangeClosed(1, knowledge.atoms).forEach(atom -> read.accept(~atom));
    return stated;
  }

  /** Clauses against several atoms at once, and bounds that one literal switches off. */
  private static boolean seldomBinds(Inequality row) {
    if (row.isClause()) {
      return row.boundOnAtoms() < 0;
    }
    return row.boundOnAtoms() <= 0
        && Arrays.stream(row.weights()).anyMatch(weight -> weight >= row.bound());
  }

  private double[] costs() {
    double[] costs = new double[columns.count() + 1];
    for (int i = 0; i < objective.literals().length; i++) {
      int column = columns.of(objective.literals()[i]);
      costs[Math.abs(column)] += (double) Integer.signum(column) * objective.weights()[i];
    }
    return costs;
  }

  /** A limit for a task that may take so small a part of the work that is left. */
  private long share(int parts) {
    return work.spent() + (limit - work.spent()) / parts;
  }

  private static long unit(Row row) {
    return row.inequality().isClause() ? 1 : row.heaviest();
  }

  /**
   * What it costs to miss a row by 1. A row of weights gives by its own unit, and then one thing is
   * worth the largest weight. A row that only passes amounts on does not give.
   */
  double price(Row row) {
    if (objective.literals().length > 0 || row.inequality().boundOnAtoms() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return row.heaviest() > 1 && !row.inequality().isClause() ? 1 : (double) heaviest;
  }

  private void add(Row row) {
    LongArrayList sum = row.sum();
    if (row.inequality().bound() > bounds.getOrDefault(sum, 0L)) {
      bounds.put(sum, row.inequality().bound());
      rows.add(row);
      solver.add(row.inequality(), price(row));
    }
  }

  /**
   * Works on for a while. False once the optimum is known within a tolerance and violates nothing
   * more, or the work has reached its limit.
   */
  boolean advance(double tolerance) {
    if (work.spent() >= limit) {
      return false;
    }
    solver.run(STEPS_PER_ROUND);
    boolean solved = solver.doubt() < tolerance;
    if (!solved && work.spent() < separateAt) {
      return true;
    }
    long start = work.spent();
    double[] values = solver.values();
    int before = rows.size();
    exclusions.violatedBy(values, share(4)).forEach(this::add);
    softExclusions.violatedBy(values, share(4)).forEach(this::add);
    boolean anyClique = rows.size() > before;
    for (Row row : waiting) {
      work.spend(2L * row.inequality().literals().length);
      // A clique says more than the pairs in it.
      if (!(anyClique && row.inequality().literals().length == 2)
          && row.violation(values) > VIOLATED) {
        add(row);
      }
    }
    // Looking for rows must not take most of the work, least of all in vain.
    separateAt = work.spent() + (work.spent() - start) * (rows.size() > before ? 1 : 4);
    return !solved || rows.size() > before;
  }

  /** From now on the solver takes an open literal to cost so much less. */
  void discount(int literal, double amount) {
    int column = columns.of(literal);
    solver.addCost(Math.abs(column), -Integer.signum(column) * amount);
  }

  /** Unchecked, and less a constant if there is an objective. */
  double bound() {
    return solver.bound();
  }

  /** In the fractional solution, of a literal that is open. */
  double value(int literal) {
    return Row.value(columns.of(literal), solver.values());
  }

  /** For each of the {@link #rows}. Those that the solver has not seen yet have 0. */
  double[] multipliers() {
    double[] multipliers = new double[rows.size()];
    Arrays.setAll(multipliers, solver::multiplier);
    return multipliers;
  }

  /** The multipliers as they are now, as whole numbers. */
  Combination combination() {
    double[] multipliers = multipliers();
    double range = 1 + (double) Arrays.stream(objective.weights()).sum();
    for (int i = 0; i < multipliers.length; i++) {
      Inequality row = rows.get(i).inequality();
      range += multipliers[i] * (row.slack() + 2.0 * row.bound());
    }
    long scale = (long) Math.min(0x1p32, EXACT_RANGE / range);
    List<Combination.Use> uses = new ArrayList<>();
    for (int i = 0; i < multipliers.length; i++) {
      long times = Math.round(multipliers[i] * scale);
      if (times > 0) {
        uses.add(new Combination.Use(rows.get(i).premise().get(), times));
      }
    }
    return new Combination(scale, uses, columns.links());
  }
}
