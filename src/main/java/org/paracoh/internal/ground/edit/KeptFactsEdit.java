package org.paracoh.internal.ground.edit;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;

/**
 * Writes the input facts of some predicates anew, one by one, so that a part of a pool or of an
 * interval can go.
 *
 * @param kept the facts of those predicates that stay
 */
public record KeptFactsEdit(Set<Signature> predicates, List<String> kept) implements SourceEdit {
  @Override
  public boolean reachesFacts() {
    return true;
  }

  @Override
  public void apply(Draft draft) {
    draft
        .inputFact()
        .filter(atom -> !Collections.disjoint(atom.signatures(), predicates))
        .ifPresent(atom -> draft.rewrite(() -> others(atom)));
  }

  /** A pool can mix arities. */
  private String others(Literal atom) {
    return atom.tuples().stream()
        .filter(tuple -> !predicates.contains(atom.signature(tuple)))
        .map(tuple -> atom.name() + "(" + tuple.text() + "). ")
        .collect(Collectors.joining());
  }

  @Override
  public String appendix() {
    return kept.stream().map(fact -> Text.toBytes(fact) + ".\n").collect(Collectors.joining());
  }
}
