package org.paracoh.internal.ground.edit;

import java.util.Map;
import java.util.Set;
import org.paracoh.internal.source.syntax.SourceFile;

/** Another edit, kept out of some files. */
public record SparingEdit(SourceEdit edit, Set<SourceFile> spared) implements SourceEdit {
  @Override
  public void apply(Draft draft) {
    if (!spared.contains(draft.statement().file())) {
      edit.apply(draft);
    }
  }

  @Override
  public boolean reachesFacts() {
    return edit.reachesFacts();
  }

  @Override
  public Map<String, String> renamedConstants() {
    return edit.renamedConstants();
  }

  @Override
  public String appendix() {
    return edit.appendix();
  }
}
