package org.paracoh.internal.ground.edit;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.StatementScanner;
import org.paracoh.internal.source.syntax.Token;

/** Every name that an edit adds to a program. The scanner refuses them in the user's text. */
public final class ReservedNames {
  private static final String PREFIX = StatementScanner.RESERVED + "_";

  /** Wraps a shown term, which tells it from an atom. */
  public static final String TERM = PREFIX + "term(";

  /** Marks the ground rules of the statement with this number. */
  public static final String TAG = PREFIX + "tag(";

  /** Shown when an instance of a constraint is violated: its number, then its variables. */
  public static final String INSTANCE = PREFIX + "instance(";

  /** An instance of a softened constraint: its name, then the values of its two guards. */
  public static final String SOFT = PREFIX + "soft(";

  /** A tuple of the bound of such an instance: the instance's name, then the terms. */
  public static final String TUPLE = PREFIX + "tuple(";

  /** The name of such an instance, and its price. */
  public static final String PRICE = PREFIX + "price(";

  /** A value that a variable of a head, or a parameter of its part, can have. */
  public static final String RANGE = PREFIX + "range(";

  /** Read in place of an atom that may be believed. */
  public static final Twin STAND_IN = new Twin(PREFIX + "k_", PREFIX + "n_");

  /** Stated in place of a fact that may be dropped. */
  public static final Twin GIVEN = new Twin(PREFIX + "given_", PREFIX + "ngiven_");

  /** Chosen to drop such a fact. */
  public static final Twin DROPPED = new Twin(PREFIX + "drop_", PREFIX + "ndrop_");

  /** Holds with the condition of an external: a number, its value, and then its twin. */
  public static final String DECLARATION = PREFIX + "declaration(";

  /** That twin, which as a term no constant can replace. */
  public static final Twin DECLARED = new Twin(PREFIX + "e_", PREFIX + "ne_");

  /** Starts the name of a constant that holds an argument of --part. */
  static final String ARGUMENT = PREFIX + "argument";

  /** The user's istop, where clingo's loop must not see it. */
  static final String STOP_CRITERION = PREFIX + "istop";

  private ReservedNames() {}

  /** Opens a part that gringo parses and checks, but never grounds. */
  public static String unusedPart(Collection<String> parameters) {
    return "#program " + PREFIX + "unused(" + String.join(",", parameters) + ").";
  }

  /** A variable that the user cannot have written. */
  static String variable(String stem) {
    return stem + StatementScanner.RESERVED;
  }

  /** A predicate that accompanies each of the user's, under a prefix for each sign. */
  public record Twin(String positive, String negative) {
    /** From an atom or a predicate's name to its twin's. */
    public String of(String name) {
      return name.startsWith("-") ? negative + name.substring(1) : positive + name;
    }

    /** Notes the new spelling of an atom's tokens, by their offsets. */
    void respell(Literal atom, Map<Integer, String> spellings) {
      Token name = atom.core().get(atom.nameIndex());
      spellings.put(atom.core().get(0).start(), "");
      spellings.put(name.start(), of(atom.name()));
    }

    /** The way back; empty for any other name. */
    public Optional<String> original(String name) {
      if (name.startsWith(positive)) {
        return Optional.of(name.substring(positive.length()));
      }
      return name.startsWith(negative)
          ? Optional.of("-" + name.substring(negative.length()))
          : Optional.empty();
    }
  }

  /** An atom of this predicate with a variable of its own in each position. */
  static String general(Signature signature) {
    StringJoiner atom =
        new StringJoiner(",", signature.name() + "(", ")").setEmptyValue(signature.name());
    for (int i = 0; i < signature.arity(); i++) {
      atom.add("X" + i);
    }
    return atom.toString();
  }
}
