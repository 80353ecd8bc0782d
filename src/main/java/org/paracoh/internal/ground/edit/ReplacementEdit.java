package org.paracoh.internal.ground.edit;

import java.util.Map;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Tries new texts for some statements. All that shows is dropped, so that every atom is printed.
 */
public record ReplacementEdit(Map<Statement, String> replacements, boolean reachesFacts)
    implements SourceEdit {
  @Override
  public void apply(Draft draft) {
    String replacement = replacements.get(draft.statement());
    if (replacement != null) {
      draft.rewrite(() -> replacement);
    } else if (draft.statement().kind() == Statement.Kind.SHOW) {
      draft.rewrite(() -> "");
    }
  }
}
