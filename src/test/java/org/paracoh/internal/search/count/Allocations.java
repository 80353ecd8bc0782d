package org.paracoh.internal.search.count;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;

/**
 * A seeded ground program that gives jobs to machines, with about as much capacity as is needed.
 * Each part is written in a style of its own, and a few stray rules disturb it.
 */
final class Allocations {
  RuleStore rules = new RuleStore();
  int atoms;

  private final int seed;
  private final Random random;
  private final boolean weighed;
  private final List<Integer> ordinary = new ArrayList<>();

  /** A literal for a job on a machine, and what it weighs there. */
  private record Use(int literal, int weight) {}

  Allocations(int seed) {
    this.seed = seed;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    weighed = random.nextInt(4) == 0;
    if (!weighed && random.nextInt(10) == 0) {
      grid();
      return;
    }
    int machines = 3 + random.nextInt(2);
    boolean roomy = weighed || random.nextInt(3) == 0;
    int[] capacity = random.ints(machines, weighed ? 3 : 1, weighed ? 8 : roomy ? 4 : 2).toArray();
    List<List<Use>> byMachine = new ArrayList<>();
    int left = Math.min(1, random.nextInt(6) - 1);
    for (int room : capacity) {
      byMachine.add(new ArrayList<>());
      left += room;
    }
    int guessing = random.nextInt(6);
    while (left > 0) {
      int size = weighed ? 1 + random.nextInt(Math.min(3, left)) : 1;
      int copies = roomy && machines > 2 && left >= 2 * size && random.nextInt(4) == 0 ? 2 : 1;
      job(byMachine, size, copies, guessing == 5 ? random.nextInt(5) : guessing);
      left -= size * copies;
    }
    for (int machine = 0; machine < machines; machine++) {
      limit(byMachine.get(machine), capacity[machine]);
    }
    if (random.nextInt(8) == 0) {
      openOnly(byMachine, machines - random.nextInt(2));
    }
    for (int stray = random.nextInt(5) - 2; stray > 0; stray--) {
      stray();
    }
  }

  /**
   * The same program, in which one rule has its bound moved, or else a body literal turned round.
   * All rules keep their handles.
   */
  Allocations offByOne(int place, int change) {
    Allocations variant = new Allocations(seed);
    variant.rules = new RuleStore();
    rules.forEach(
        rule -> {
          if (variant.rules.size() == place && rule.weighted) {
            rule.bound += change;
          } else if (variant.rules.size() == place && !rule.body.isEmpty()) {
            int at = change > 0 ? 0 : rule.body.size() - 1;
            rule.body.set(at, -rule.body.get(at));
          }
          variant.rules.add(rule);
        });
    return variant;
  }

  /** Lets most constraints be violated at a price, and returns the sum of the prices. */
  Inequality soften() {
    RuleStore hard = rules;
    rules = new RuleStore();
    IntArrayList priced = new IntArrayList();
    hard.forEach(
        rule -> {
          if (rule.isConstraint() && random.nextInt(4) > 0) {
            priced.add(rule.derive(++atoms).soleHead());
          }
          rules.add(rule);
        });
    priced.add(literal());
    long[] prices = random.ints(priced.size(), 0, 3).mapToLong(i -> 4 + i * i).toArray();
    return Inequality.merged(priced.toArray(), prices, 0);
  }

  /** Rules out the answer sets in which a sum exceeds its bound by this much. */
  void keepBelow(Inequality sum, long value) {
    Rule reaches = new Rule().derive(++atoms).atLeast((int) (value + sum.bound()));
    for (int i = 0; i < sum.literals().length; i++) {
      reaches.weigh(sum.literals()[i], (int) sum.weights()[i]);
    }
    rules.add(reaches);
    rules.add(new Rule().when(atoms));
  }

  private void job(List<List<Use>> byMachine, int size, int copies, int guessing) {
    List<Use> uses = new ArrayList<>();
    for (List<Use> machine : byMachine) {
      if (random.nextInt(16) > 0) {
        int atom = atom();
        int opposite = guessing == 1 || guessing == 2 ? atom() : 0;
        switch (guessing) {
          case 1 -> {
            rules.add(new Rule().derive(atom).when(-opposite));
            rules.add(new Rule().derive(opposite).when(-atom));
          }
          case 2 -> rules.add(new Rule().derive(atom).derive(opposite));
          default -> rules.add(new Rule().choose(atom));
        }
        int weight = weighed && random.nextInt(10) == 0 ? random.nextInt(4) : size;
        if (guessing == 4) {
          // The job is on the machine in one of two ways.
          for (int way = 0; way < 2; way++) {
            uses.add(new Use(atom(), weight));
            rules.add(new Rule().choose(atoms));
            rules.add(new Rule().derive(atom).when(atoms));
          }
          machine.add(new Use(atom, weight));
          continue;
        }
        uses.add(new Use(opposite != 0 && random.nextInt(4) == 0 ? -opposite : atom, weight));
        machine.add(new Use(guessing == 3 ? consequence(atom) : atom, weight));
      }
    }
    demand(uses, copies, size);
  }

  private void demand(List<Use> uses, int copies, int size) {
    Rule rule = new Rule();
    switch (copies > 1 ? 3 + random.nextInt(3) : random.nextInt(6)) {
      case 0 -> uses.forEach(use -> rule.when(-use.literal()));
      case 1 ->
          uses.forEach(
              use -> {
                if (use.literal() > 0) {
                  rule.derive(use.literal());
                } else {
                  rule.when(-use.literal());
                }
              });
      case 2 -> {
        int done = atom();
        for (Use use : uses) {
          Rule support = new Rule().derive(done).when(use.literal());
          rules.add(random.nextInt(4) == 0 ? support.when(literal()) : support);
        }
        rule.when(-done);
      }
      case 3 -> rule.when(-atLeast(copies, uses, 1, false));
      case 4 -> rule.when(-atLeast(copies * size, uses, 1, true));
      default -> rule.when(atLeast(uses.size() - copies + 1, uses, -1, false));
    }
    rules.add(rule);
  }

  /** Each job picks a row and a column, and no two pick the same pair. */
  private void grid() {
    int columns = 2 + random.nextInt(2);
    List<int[]> taken = new ArrayList<>();
    for (int job = 2 * columns + random.nextInt(2); job > 0; job--) {
      List<Use> row = pick(2);
      List<Use> column = pick(columns);
      for (int cell = 0; cell < 2 * columns; cell++) {
        int[] own = {cell, row.get(cell % 2).literal(), column.get(cell / 2).literal()};
        for (int[] other : taken) {
          if (other[0] == cell && random.nextInt(150) > 0) {
            rules.add(new Rule().when(own[1]).when(own[2]).when(other[1]).when(other[2]));
          }
        }
        taken.add(own);
      }
    }
  }

  private List<Use> pick(int options) {
    List<Use> uses = new ArrayList<>();
    while (uses.size() < options) {
      uses.add(new Use(atom(), 1));
      rules.add(new Rule().choose(atoms));
    }
    demand(uses, 1, 1);
    return uses;
  }

  /** Only so many machines may be used at all. */
  private void openOnly(List<List<Use>> byMachine, int most) {
    List<Use> open = new ArrayList<>();
    for (List<Use> uses : byMachine) {
      int used = atom();
      open.add(new Use(used, 1));
      for (Use use : uses) {
        if (random.nextInt(15) > 0) {
          rules.add(new Rule().derive(used).when(use.literal()));
        }
      }
    }
    rules.add(new Rule().when(atLeast(most + 1, open, 1, false)));
  }

  /** A constraint against each set of so many more, but for a few. */
  private void noSet(List<Use> uses, int more, Rule chosen) {
    if (more == 0 && random.nextInt(150) > 0) {
      rules.add(chosen);
    }
    for (int i = 0; more > 0 && i < uses.size(); i++) {
      noSet(uses.subList(0, i), more - 1, new Rule().bodyOf(chosen).when(uses.get(i).literal()));
    }
  }

  /** A constraint against each load that is too high, but for a few. */
  private void noLoad(List<Use> uses, int capacity) {
    for (int load = uses.stream().mapToInt(Use::weight).sum(); load > capacity; load--) {
      if (random.nextInt(30) > 0) {
        int reached = atLeast(load, uses, 1, true);
        rules.add(new Rule().when(reached).when(-atLeast(load + 1, uses, 1, true)));
      }
    }
  }

  private void limit(List<Use> uses, int capacity) {
    if (capacity == 2 && !weighed && random.nextBoolean()) {
      noSet(uses, 3, new Rule());
      return;
    } else if (random.nextInt(12) == 0) {
      noLoad(uses, capacity);
      return;
    }
    int style = capacity == 1 ? random.nextInt(4) : random.nextInt(2);
    if (style == 0) {
      rules.add(new Rule().when(atLeast(capacity + 1, uses, 1, true)));
    } else if (style == 1) {
      int total = uses.stream().mapToInt(Use::weight).sum();
      rules.add(new Rule().when(-atLeast(total - capacity, uses, -1, true)));
    }
    for (int i = 0; style > 1 && i < uses.size(); i++) {
      int other = style == 3 ? atom() : 0;
      for (int j = 0; j < uses.size(); j++) {
        // Now and then an exclusion is missing.
        if ((style == 3 ? j != i : j < i) && random.nextInt(40) > 0) {
          Rule rule = new Rule().when(uses.get(j).literal());
          rules.add(style == 3 ? rule.derive(other) : rule.when(uses.get(i).literal()));
        }
      }
      if (style == 3) {
        rules.add(new Rule().when(other).when(uses.get(i).literal()));
      }
    }
  }

  /** An atom that follows from this one, and perhaps from another too. */
  private int consequence(int atom) {
    int follows = random.nextInt(8) == 0 ? Math.abs(literal()) : atom();
    rules.add(new Rule().derive(follows).when(atom));
    return follows;
  }

  private int atLeast(int bound, List<Use> uses, int sign, boolean byWeight) {
    Rule rule = new Rule().derive(++atoms).atLeast(bound);
    uses.forEach(use -> rule.weigh(sign * use.literal(), byWeight ? use.weight() : 1));
    if (!uses.isEmpty() && random.nextInt(12) == 0) {
      rule.weigh(random.nextBoolean() ? literal() : sign * uses.get(0).literal(), 1);
    }
    rules.add(rule);
    if (random.nextInt(25) == 0) {
      rules.add(new Rule().derive(atoms).when(literal()));
    }
    return atoms;
  }

  private void stray() {
    Rule rule = new Rule();
    for (int heads = random.nextInt(3); heads > 0; heads--) {
      rule.derive(Math.abs(literal()));
    }
    rule.choice = !rule.head.isEmpty() && random.nextInt(3) == 0;
    for (int size = 1 + random.nextInt(3); size > 0; size--) {
      rule.when(literal());
    }
    rules.add(rule);
  }

  /** Any literal whose atom no weight rule defines. */
  int literal() {
    int atom = ordinary.isEmpty() ? atom() : ordinary.get(random.nextInt(ordinary.size()));
    return random.nextBoolean() ? atom : -atom;
  }

  private int atom() {
    ordinary.add(++atoms);
    return atoms;
  }
}
