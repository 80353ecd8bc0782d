package org.paracoh.internal.ground.edit;

/**
 * A change to the source that gringo is given. Several apply to the same draft, one after another.
 */
public interface SourceEdit {
  /** Called for each statement of a part that is grounded, on the thread that feeds gringo. */
  void apply(Draft draft);

  /** Whether it needs the plain facts too, which are otherwise copied unread. */
  default boolean reachesFacts() {
    return false;
  }

  /** Statements to add to the base part, once every draft has been seen. */
  default String appendix() {
    return "";
  }
}
