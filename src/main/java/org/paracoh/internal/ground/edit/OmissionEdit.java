package org.paracoh.internal.ground.edit;

import java.util.Set;
import org.paracoh.internal.source.syntax.Statement;

/** Leaves some statements out. */
public record OmissionEdit(Set<Statement> omitted, boolean reachesFacts) implements SourceEdit {
  @Override
  public void apply(Draft draft) {
    if (omitted.contains(draft.statement())) {
      draft.rewrite(() -> "");
    }
  }
}
