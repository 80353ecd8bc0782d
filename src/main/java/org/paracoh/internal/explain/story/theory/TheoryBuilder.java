package org.paracoh.internal.explain.story.theory;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.evaluate.Interpretation;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/** Makes the theory of a program from its source, over the atoms that gringo found possible. */
public final class TheoryBuilder {
  /** How many rules deep atoms are added that only a fact under "not" keeps from being possible. */
  private static final int BLOCKED_DEPTH = 3;

  private final Definitions definitions;
  private final Stop stop;

  private final List<SourceRule> rules = new ArrayList<>();
  private final Set<Signature> external = new HashSet<>();
  private final Set<Symbol> possible = new LinkedHashSet<>();
  private final Set<Symbol> facts = new HashSet<>();
  private final Set<Symbol> chosen = new HashSet<>();
  private final Theory theory = new Theory(facts);

  /** Reads the atoms of the ground program. It may throw {@link Unevaluable}. */
  public TheoryBuilder(Definitions definitions, GroundProgram ground, Stop stop) {
    this.definitions = definitions;
    this.stop = stop;
    BitSet choices = new BitSet();
    ground.rules().forEach(rule -> rule.markHead(rule.choice ? choices : new BitSet()));
    Atoms atoms = ground.atoms();
    for (int atom : Bits.members(atoms.ordinary())) {
      if (atoms.isNamed(atom)) {
        Symbol symbol = Symbol.parse(atoms.name(atom));
        possible.add(symbol);
        if (atoms.isFact(atom) || choices.get(atom)) {
          (atoms.isFact(atom) ? facts : chosen).add(symbol);
        }
      }
    }
    for (Statement statement : definitions.source().grounded()) {
      if (statement.kind() == Statement.Kind.EXTERNAL) {
        external.addAll(derivedBy(SourceRule.parse(statement)));
      } else if (statement.kind() == Statement.Kind.RULE) {
        SourceRule rule = SourceRule.parse(statement);
        if (!isInput(rule)) {
          rules.add(rule);
        }
      }
    }
  }

  private boolean isInput(SourceRule rule) {
    List<Symbol> stated = rule.isFact() ? definitions.stated(rule, rule.head().get(0)) : List.of();
    return !stated.isEmpty() && definitions.stating(stated.get(0)).contains(rule.statement());
  }

  /** Tells why an atom has no derivation at all. */
  public Absences absences() {
    return new Absences(definitions, new Interpretation(possible), facts, stop);
  }

  /** To be asked once. Of the statements that derive nothing, only those wanted take part. */
  public Theory build(Predicate<Statement> wanted) {
    Matcher matcher = new Matcher(theory, new Interpretation(withBlocked()), stop);
    for (SourceRule rule : rules) {
      if (!derivedBy(rule).isEmpty() || wanted.test(rule.statement())) {
        add(rule, theory, matcher);
      }
    }
    for (int atom = 1; atom <= theory.atoms(); atom++) {
      addOrigin(atom);
    }
    for (Symbol atom : possible) {
      if (atom.name().startsWith("-")) {
        addClash(atom);
      }
    }
    return theory;
  }

  private void add(SourceRule rule, Theory to, Matcher matcher) {
    try {
      new RuleLaws(to, matcher, definitions, rule).add(() -> settled(to));
    } catch (Unevaluable e) {
      to.open.addAll(derivedBy(rule));
    }
  }

  private byte[] settled(Theory of) {
    byte[] values = new byte[of.atoms() + 1];
    for (int atom = 1; atom < values.length; atom++) {
      Symbol symbol = of.symbol(atom);
      values[atom] = (byte) (facts.contains(symbol) ? 1 : possible.contains(symbol) ? 0 : -1);
    }
    return values;
  }

  private void addOrigin(int atom) {
    Symbol symbol = theory.symbol(atom);
    boolean isOpen = theory.open.contains(symbol.signature());
    boolean isExternal = external.contains(symbol.signature());
    List<Statement> stating = definitions.stating(symbol);
    if (!stating.isEmpty()) {
      addFact(atom, stating.get(0));
    } else if (facts.contains(symbol) && (isOpen || isExternal)) {
      addFact(atom, definitions.rulesFor(symbol.signature()).get(0).statement());
    } else if (!isOpen && !(isExternal && chosen.contains(symbol))) {
      theory.laws.add(theory.supportLaw(atom));
    }
  }

  private void addFact(int atom, Statement statement) {
    theory.laws.add(
        new Law(Law.Kind.FACT, Formula.of(atom), List.of(Instance.of(statement)), atom));
  }

  private void addClash(Symbol negative) {
    Symbol positive = Symbol.of(negative.name().substring(1), negative.arguments());
    if (possible.contains(positive)) {
      int known = theory.atoms();
      List<Formula> either =
          List.of(Formula.of(-theory.atom(positive)), Formula.of(-theory.atom(negative)));
      theory.laws.add(new Law(Law.Kind.CLASH, Formula.any(either), List.of()));
      for (int atom = known + 1; atom <= theory.atoms(); atom++) {
        addOrigin(atom);
      }
    }
  }

  /**
   * The possible atoms, and some that a fact blocks. A story can then say that a holiday makes
   * someone unavailable, where gringo has silently left the atom out.
   */
  private Set<Symbol> withBlocked() {
    Set<Symbol> all = new LinkedHashSet<>(possible);
    Set<Signature> blocking = new HashSet<>();
    facts.forEach(fact -> blocking.add(fact.signature()));
    chosen.forEach(atom -> blocking.remove(atom.signature()));
    List<SourceRule> due = reading(blocking, 1);
    for (int depth = 0; depth < BLOCKED_DEPTH && !due.isEmpty(); depth++) {
      Theory scratch = new Theory(facts);
      Matcher matcher = new Matcher(scratch, new Interpretation(all), stop);
      due.forEach(rule -> add(rule, scratch, matcher));
      Set<Signature> grown = new HashSet<>();
      for (int atom = 1; atom <= scratch.atoms(); atom++) {
        if (!scratch.supports(atom).isEmpty() && all.add(scratch.symbol(atom))) {
          grown.add(scratch.symbol(atom).signature());
        }
      }
      due = reading(grown, 0);
    }
    return all;
  }

  /** The rules that derive something from one of these predicates, under so many "not". */
  private List<SourceRule> reading(Set<Signature> predicates, int nots) {
    List<SourceRule> found = new ArrayList<>();
    for (SourceRule rule : rules) {
      if (!derivedBy(rule).isEmpty()
          && rule.occurrences().stream()
              .anyMatch(
                  each ->
                      !each.derived()
                          && each.atom().nots() == nots
                          && !Collections.disjoint(each.atom().signatures(), predicates))) {
        found.add(rule);
      }
    }
    return found;
  }

  private static Set<Signature> derivedBy(SourceRule rule) {
    Set<Signature> derived = new HashSet<>();
    for (Occurrence each : rule.occurrences()) {
      if (each.derived()) {
        derived.addAll(each.atom().signatures());
      }
    }
    return derived;
  }
}
