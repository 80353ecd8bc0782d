package org.paracoh.internal.program;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;

/** Collects the statements of aspif or smodels text into a {@link GroundProgram}. */
public final class ProgramBuilder implements RuleSink {

  /** Where the statements come from. */
  public enum Origin {
    /** Our own grounding, in which every atom of the user's has a name. */
    SOURCE,
    /** A ground file, in which nothing tells a helper from a hidden atom. */
    GROUND,
    /** The same, remembering the line of each rule. */
    GROUND_WITH_LINES
  }

  private static final int RULES_BETWEEN_CHECKS = 1 << 14;

  private final Origin origin;
  private final Limits limits;
  private final Stop stop;
  private final Atoms atoms;
  private final Naming naming;
  private final Map<Integer, IntArrayList> costs = new TreeMap<>(Comparator.reverseOrder());
  private final Externals externals = new Externals();
  private final BitSet projection = new BitSet();
  private final BitSet defined = new BitSet();
  private final BitSet read = new BitSet();
  private final BitSet weightHeads = new BitSet();
  private final BitSet falsum = new BitSet();
  private final Rule scratch = new Rule();
  private RuleStore rules = new RuleStore();
  private IntArrayList lines = new IntArrayList();
  private int line;
  private BitSet awaited = new BitSet();
  private boolean definesLate;
  private boolean projects;
  private boolean extended;
  private boolean disjunctive;

  public ProgramBuilder(Origin origin, Limits limits, Stop stop) {
    this.origin = origin;
    this.limits = limits;
    this.stop = stop;
    atoms = new Atoms(limits);
    naming = new Naming(this, atoms);
  }

  public Naming naming() {
    return naming;
  }

  /** Translates a literal of the input. Every other method takes translated ones. */
  public int literal(int number) {
    return number > 0 ? atoms.numbered(number) : -atoms.numbered(-number);
  }

  /** Starts a step of an incremental program. */
  public void nextStep() {
    awaited = Bits.minus(read, defined);
  }

  /** Whether some step derives an atom that an earlier one has only read. */
  public boolean definesLate() {
    return definesLate;
  }

  public void atLine(int number) {
    line = number;
  }

  @Override
  public void add(Rule rule) {
    int head = rule.soleHead();
    if (rule.weighted && (head == 0 || origin != Origin.SOURCE)) {
      addThroughHelper(rule);
    } else if (!rule.choice || !rule.head.isEmpty()) {
      store(rule);
    }
  }

  private void addThroughHelper(Rule rule) {
    int helper = newHelper();
    store(scratch.clear().derive(helper).bodyOf(rule));
    add(scratch.clear().headOf(rule).when(helper));
  }

  private void store(Rule rule) {
    if (rules.size() >= limits.rules()) {
      throw new LimitReached(limits.tooManyRules());
    }
    if (rules.size() % RULES_BETWEEN_CHECKS == 0) {
      stop.check();
    }
    rules.add(rule);
    if (origin == Origin.GROUND_WITH_LINES) {
      lines.add(line);
    }
    definesLate |= !awaited.isEmpty() && rule.headMeets(awaited);
    rule.markHead(defined);
    if (rule.isFact()) {
      atoms.facts.set(rule.soleHead());
    } else {
      rule.markAtoms(read);
    }
    if (rule.weighted) {
      weightHeads.set(rule.soleHead());
    }
    extended |= rule.choice || rule.weighted;
    disjunctive |= !rule.choice && rule.head.size() > 1;
  }

  int newHelper() {
    int helper = atoms.fresh();
    atoms.helpers.set(helper);
    return helper;
  }

  /** Adds literals with their weights, taken from a rule's body, to a level. */
  public void minimize(int priority, Rule weighted) {
    IntArrayList pairs = costs.computeIfAbsent(priority, unused -> new IntArrayList());
    for (int i = 0; i < weighted.body.size(); i++) {
      pairs.add(weighted.body.get(i), weighted.weights.get(i));
    }
  }

  public void external(int atom, Externals.Value value) {
    externals.declare(new Externals.Declaration(atom, value, rules.size()));
  }

  public void project(IntArrayList projected) {
    projects = true;
    for (int i = 0; i < projected.size(); i++) {
      projection.set(projected.get(i));
    }
  }

  /** An atom that must be false. If it is nameless, the rules that derive it are constraints. */
  public void forbid(int atom) {
    if (atoms.isNamed(atom)) {
      add(new Rule().when(atom));
    } else {
      falsum.set(atom);
    }
  }

  public Externals externals() {
    return externals;
  }

  /** Whether a rule so far has the atom in its head. */
  public boolean defines(int atom) {
    return defined.get(atom);
  }

  /** The rules so far. */
  public RuleStore rules() {
    return rules;
  }

  public Atoms atoms() {
    return atoms;
  }

  /** {@code open} has the external atoms that are true or free. */
  public GroundProgram build(Display display, Map<Integer, Externals.Value> open) {
    open.forEach(
        (atom, value) ->
            add(value == Externals.Value.TRUE ? new Rule().derive(atom) : new Rule().choose(atom)));
    naming.nameFacts(read);
    IntIntHashMap originals = naming.resolveAliases();
    for (int atom = 1; origin == Origin.SOURCE && atom <= atoms.count(); atom++) {
      if (!atoms.isNamed(atom) && !atoms.facts.get(atom)) {
        atoms.helpers.set(atom);
      }
    }
    IntUnaryOperator original =
        literal ->
            Integer.signum(literal) * originals.getOrDefault(Math.abs(literal), Math.abs(literal));
    if (!originals.isEmpty()
        || !falsum.isEmpty()
        || !Bits.minus(weightHeads, atoms.helpers).isEmpty()) {
      rebuild(original);
    }
    naming.show(display, origin != Origin.SOURCE);
    List<CostLevel> levels = new ArrayList<>();
    costs.forEach((priority, pairs) -> levels.add(level(priority, pairs).map(original)));
    return new GroundProgram(
        atoms,
        rules,
        new Helpers(atoms, rules, levels),
        levels,
        projects ? projection : atoms.shown(),
        extended,
        disjunctive,
        lines.toArray());
  }

  private static CostLevel level(int priority, IntArrayList pairs) {
    int[] literals = new int[pairs.size() / 2];
    int[] weights = new int[literals.length];
    Arrays.setAll(literals, i -> pairs.get(2 * i));
    Arrays.setAll(weights, i -> pairs.get(2 * i + 1));
    return new CostLevel(priority, literals, weights);
  }

  /** Applies what only the end of the input reveals. */
  private void rebuild(IntUnaryOperator original) {
    RuleStore before = rules;
    IntArrayList linesBefore = lines;
    rules = new RuleStore();
    lines = new IntArrayList();
    atoms.facts.andNot(falsum);
    defined.clear();
    int[] index = {0};
    before.forEach(
        rule -> {
          line = linesBefore.isEmpty() ? 0 : linesBefore.get(index[0]++);
          int head = rule.soleHead();
          if (falsum.get(head)) {
            rule.head.clear();
          } else if (head != original.applyAsInt(head)) {
            return;
          }
          for (int i = 0; i < rule.body.size(); i++) {
            rule.body.set(i, original.applyAsInt(rule.body.get(i)));
          }
          for (int i = 0; i < rule.head.size(); i++) {
            rule.head.set(i, original.applyAsInt(rule.head.get(i)));
          }
          if (rule.weighted && !atoms.isHelper(head)) {
            addThroughHelper(rule);
          } else {
            store(rule);
          }
        });
    for (int atom : Bits.members(Bits.common(falsum, Bits.union(defined, read)))) {
      if (defined.get(atom)) {
        store(scratch.clear().when(atom));
      }
    }
    // No rule derives these any more, and believing one would break a constraint.
    atoms.helpers.or(Bits.minus(falsum, defined));
  }
}
