package org.paracoh.internal.ground.edit;

import java.util.Set;
import org.paracoh.internal.syntax.Statement;

/** Leaves some rules out. */
public record OmissionEdit(Set<Statement> omitted) implements SourceEdit {
  @Override
  public void apply(Draft draft) {
    if (omitted.contains(draft.statement())) {
      draft.rewrite(() -> "");
    }
  }
}
