package org.paracoh.internal.search;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Reasoning;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Candidate;
import org.paracoh.internal.program.Rule;

/** The union or the intersection of the models seen so far, over the atoms asked about. */
public final class ConsequenceSets {
  private final Atoms atoms;
  private final boolean brave;
  private final BitSet asked;
  private final BitSet shown;
  private final BitSet holding = new BitSet();
  private final BitSet holdingOrBelieved = new BitSet();
  private @Nullable Candidate example;

  /** Of the atoms {@code asked} about, only those in {@code shown} count when they are true. */
  public ConsequenceSets(Atoms atoms, Reasoning reasoning, BitSet asked, BitSet shown) {
    this.atoms = atoms;
    this.asked = asked;
    this.shown = shown;
    brave = reasoning == Reasoning.BRAVE;
  }

  boolean isBrave() {
    return brave;
  }

  BitSet shown() {
    return shown;
  }

  public synchronized BitSet holding() {
    return Bits.copy(holding);
  }

  public synchronized BitSet holdingOrBelieved() {
    return Bits.copy(holdingOrBelieved);
  }

  /** The last model that changed the sets. */
  public synchronized Optional<Candidate> example() {
    return Optional.ofNullable(example);
  }

  /** Tells whether the model changed anything. */
  synchronized boolean add(Candidate model) {
    boolean changed = merge(model);
    example = changed ? model : example;
    return changed;
  }

  /** Takes in what holds in some or in all models of a gap, which is no model itself. */
  synchronized boolean merge(Candidate summary) {
    BitSet isTrue = Bits.common(summary.here(), shown);
    BitSet either = Bits.copy(isTrue);
    for (int atom : Bits.members(summary.gap())) {
      either.set(atoms.representative(atom));
    }
    either.and(asked);
    int before = holding.cardinality() + holdingOrBelieved.cardinality();
    if (brave || example == null) {
      holding.or(isTrue);
      holdingOrBelieved.or(either);
    } else {
      holding.and(isTrue);
      holdingOrBelieved.and(either);
    }
    return example == null || before != holding.cardinality() + holdingOrBelieved.cardinality();
  }

  /** Keeps every candidate that would change the sets, given that it believes {@code certain}. */
  synchronized void demandChange(SolverQuery query, BitSet certain) {
    BitSet safe = Bits.copy(holding);
    certain.stream().forEach(atom -> safe.set(atoms.representative(atom)));
    int changes = query.newAtom();
    Rule rule = new Rule();
    for (int atom : Bits.members(brave ? Bits.minus(shown, holding) : holding)) {
      query.add(rule.clear().derive(changes).when(brave ? atom : -atom));
    }
    for (int atom : Bits.members(brave ? atoms.ordinary() : Bits.minus(holdingOrBelieved, safe))) {
      int gap = query.gap(atom);
      if (!brave) {
        rule.clear().derive(changes);
        rule.body.add(shown.get(atom) ? new int[] {-atom} : new int[0]);
        query.add(gap == 0 ? rule : rule.when(-gap));
      } else if (gap != 0
          && asked.get(atoms.representative(atom))
          && !holdingOrBelieved.get(atoms.representative(atom))) {
        query.add(rule.clear().derive(changes).when(gap));
      }
    }
    query.add(rule.clear().when(-changes));
  }
}
