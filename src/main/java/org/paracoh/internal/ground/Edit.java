package org.paracoh.internal.ground;

import org.jspecify.annotations.Nullable;
import org.paracoh.internal.syntax.Statement;

/** What clingo is given in place of a statement. */
@FunctionalInterface
public interface Edit {
  /** Changes nothing. */
  Edit NONE = statement -> null;

  /** Null keeps the statement. A replacement has no more lines than the original. */
  @Nullable String replace(Statement statement);
}
