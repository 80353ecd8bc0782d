package org.paracoh.internal.source.syntax;

/** How two terms may be compared. */
public enum Relation {
  EQUAL("="),
  UNEQUAL("!="),
  BELOW("<"),
  AT_MOST("<="),
  ABOVE(">"),
  AT_LEAST(">=");

  private final String sign;

  Relation(String sign) {
    this.sign = sign;
  }

  /** By any of its spellings. */
  public static Relation of(String sign) {
    return switch (sign) {
      case "=", "==" -> EQUAL;
      case "<" -> BELOW;
      case "<=" -> AT_MOST;
      case ">" -> ABOVE;
      case ">=" -> AT_LEAST;
      default -> UNEQUAL;
    };
  }

  /** The one that holds whenever this one does not. */
  public Relation opposite() {
    return switch (this) {
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
      case BELOW -> AT_LEAST;
      case AT_MOST -> ABOVE;
      case ABOVE -> AT_MOST;
      case AT_LEAST -> BELOW;
    };
  }

  /** The same, with its sides exchanged. */
  public Relation mirrored() {
    return switch (this) {
      case EQUAL, UNEQUAL -> this;
      case BELOW -> ABOVE;
      case AT_MOST -> AT_LEAST;
      case ABOVE -> BELOW;
      case AT_LEAST -> AT_MOST;
    };
  }

  public boolean isOrder() {
    return this != EQUAL && this != UNEQUAL;
  }

  @Override
  public String toString() {
    return sign;
  }
}
