package org.paracoh.internal.source.evaluate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;

/** A set of ground atoms, parsed and indexed one predicate at a time, as each is asked for. */
public final class Interpretation {
  private static final int WORTH_AN_INDEX = 8;

  private final Map<Signature, List<String>> names = new LinkedHashMap<>();
  private final Map<Signature, Relation> relations = new HashMap<>();

  private static final class Relation {
    final List<Symbol> all = new ArrayList<>();
    final Set<Symbol> members = new HashSet<>();
    final Map<Integer, Map<Symbol, List<Symbol>>> byArgument = new HashMap<>();

    List<Symbol> with(int position, Symbol value) {
      return byArgument
          .computeIfAbsent(
              position,
              unused ->
                  all.stream()
                      .collect(Collectors.groupingBy(atom -> atom.arguments().get(position))))
          .getOrDefault(value, List.of());
    }
  }

  /** The user's atoms among {@code members}. */
  public Interpretation(Atoms atoms, BitSet members) {
    for (int atom : Bits.members(Bits.common(members, atoms.ordinary()))) {
      if (atoms.isNamed(atom)) {
        String name = atoms.name(atom);
        names.computeIfAbsent(Signature.of(name), unused -> new ArrayList<>()).add(name);
      }
    }
  }

  /** These atoms. */
  public Interpretation(Collection<Symbol> atoms) {
    for (Symbol atom : atoms) {
      names.putIfAbsent(atom.signature(), List.of());
      Relation relation = relations.computeIfAbsent(atom.signature(), unused -> new Relation());
      if (relation.members.add(atom)) {
        relation.all.add(atom);
      }
    }
  }

  public Set<Signature> predicates() {
    return names.keySet();
  }

  public List<Symbol> all(Signature predicate) {
    return relation(predicate).all;
  }

  public boolean contains(Symbol atom) {
    return relation(atom.signature()).members.contains(atom);
  }

  public boolean hasInstanceOf(Symbol pattern) {
    return !instancesOf(pattern).isEmpty();
  }

  /** Those that fit one of the {@link Patterns}. */
  public List<Symbol> instancesOf(Symbol pattern) {
    List<Term> parts = new ArrayList<>();
    for (Symbol each : pattern.arguments()) {
      parts.add(Patterns.isOpen(each) ? new Term.Wildcard() : new Term.Value(each));
    }
    List<Symbol> found =
        new ArrayList<>(candidates(new Term.Compound(pattern.name(), parts), Bindings.NONE));
    found.removeIf(atom -> !Patterns.covers(pattern, atom));
    return found;
  }

  /** Few atoms, among which are all that fit the pattern. */
  List<Symbol> candidates(Term pattern, Bindings bindings) {
    Relation relation =
        relation(new Signature(((Term.Compound) pattern).name(), pattern.parts().size()));
    if (pattern.isBound(bindings)) {
      List<Symbol> values = new ArrayList<>(pattern.values(bindings));
      values.retainAll(relation.members);
      return values;
    }
    List<Symbol> fewest = relation.all;
    for (int i = 0; i < pattern.parts().size() && fewest.size() >= WORTH_AN_INDEX; i++) {
      Term part = pattern.parts().get(i);
      List<Symbol> values = part.isBound(bindings) ? part.values(bindings) : null;
      if (values != null && values.size() <= 1) {
        List<Symbol> some = values.isEmpty() ? values : relation.with(i, values.get(0));
        fewest = some.size() < fewest.size() ? some : fewest;
      }
    }
    return fewest;
  }

  private Relation relation(Signature signature) {
    Relation relation = relations.get(signature);
    if (relation == null) {
      relation = new Relation();
      for (String name : names.getOrDefault(signature, List.of())) {
        relation.all.add(Symbol.parse(name));
      }
      relation.members.addAll(relation.all);
      relations.put(signature, relation);
    }
    return relation;
  }
}
