package org.paracoh.internal.explain.suspect;

import java.util.Locale;

/**
 * One mistake that people make. docs/contributors/adding-a-mistake.md says how to write another.
 */
public interface Mistake {
  /** Proposes an edit for each place in the statement where this mistake may have been made. */
  void look(Site site);

  /**
   * As reports give it, such as "signed-distance". Scripts depend on it, so a class keeps its name.
   */
  default String name() {
    return getClass().getSimpleName().replaceAll("(?<=.)[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }
}
