package org.paracoh.internal.ground.edit;

import org.paracoh.internal.syntax.Statement;

/** Tries a new text for one statement. All that shows is dropped, so that every atom is printed. */
public record ReplacementEdit(Statement statement, String replacement, boolean reachesFacts)
    implements SourceEdit {
  @Override
  public void apply(Draft draft) {
    if (draft.statement().equals(statement)) {
      draft.rewrite(() -> replacement);
    } else if (draft.statement().kind() == Statement.Kind.SHOW) {
      draft.rewrite(() -> "");
    }
  }
}
