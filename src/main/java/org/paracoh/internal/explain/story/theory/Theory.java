package org.paracoh.internal.explain.story.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.term.Symbol;

/**
 * The atoms and the laws of a program. Every answer set obeys the laws. Some may be missing, as for
 * a statement that calls a script, which only makes a contradiction harder to find.
 */
public final class Theory {
  final List<Law> laws = new ArrayList<>();

  /** The predicates of which not every derivation is known. */
  final Set<Signature> open = new HashSet<>();

  private final Map<Symbol, Integer> numbers = new HashMap<>();
  private final List<Symbol> symbols = new ArrayList<>(List.of(Symbol.ANY));
  private final List<List<Support>> supports = new ArrayList<>(List.of(List.of()));

  private final Set<Symbol> settled;

  Theory(Set<Symbol> settled) {
    this.settled = settled;
  }

  public Set<Symbol> settled() {
    return settled;
  }

  /** Whether the atom of a literal follows from the facts alone, as gringo has found. */
  public boolean isSettled(int literal) {
    return settled.contains(symbol(literal));
  }

  /** The number of an atom, or of a pattern that no atom fits. */
  int atom(Symbol symbol) {
    Integer known = numbers.putIfAbsent(symbol, symbols.size());
    if (known != null) {
      return known;
    }
    symbols.add(symbol);
    supports.add(new ArrayList<>(1));
    return atoms();
  }

  public int atoms() {
    return symbols.size() - 1;
  }

  /** The atom of a literal. */
  public Symbol symbol(int literal) {
    return symbols.get(Math.abs(literal));
  }

  public List<Law> laws() {
    return laws;
  }

  public List<Support> supports(int atom) {
    return supports.get(atom);
  }

  Law supportLaw(int atom) {
    List<Formula> ways = new ArrayList<>(List.of(Formula.of(-atom)));
    List<Instance> instances = new ArrayList<>();
    for (Support support : supports(atom)) {
      ways.add(Formula.all(List.of(support.body(), support.alone())));
      instances.add(support.instance());
    }
    return new Law(Law.Kind.SUPPORT, Formula.any(ways), instances, atom);
  }

  /** For atoms that each have a law of support. */
  public Law loopLaw(int[] atoms) {
    Set<Integer> members = new HashSet<>();
    List<Formula> absent = new ArrayList<>();
    for (int atom : atoms) {
      members.add(atom);
      absent.add(Formula.of(-atom));
    }
    List<Formula> ways = new ArrayList<>(List.of(Formula.all(absent)));
    List<Instance> instances = new ArrayList<>();
    for (int atom : atoms) {
      for (Support support : supports(atom)) {
        instances.add(support.instance());
        boolean inside = false;
        for (int needed : support.needs()) {
          inside |= members.contains(needed);
        }
        if (!inside) {
          ways.add(support.body());
        }
      }
    }
    return new Law(Law.Kind.LOOP, Formula.any(ways), instances, atoms);
  }
}
