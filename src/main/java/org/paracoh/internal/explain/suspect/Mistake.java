package org.paracoh.internal.explain.suspect;

/**
 * One mistake that people make. docs/contributors/adding-a-mistake.md says how to write another.
 */
public interface Mistake {
  /** Proposes an edit for each place in the statement where this mistake may have been made. */
  void look(Site site);
}
