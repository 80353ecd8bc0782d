package org.paracoh.internal.source.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.paracoh.internal.program.Signature;

/** Finds what a mistyped word was meant to be. */
public final class Spelling {
  private static final int MOST_EDITS = 2;
  private static final int SHORTEST_WORD = 3;
  private static final int SHORTEST_WITH_TWO_SLIPS = 5;
  private static final int SHORTEST_PREFIX = 5;

  private Spelling() {}

  /** Whether two words differ by a slip or two, or only in case and underscores. */
  public static boolean areNear(String one, String other) {
    int longer = Math.max(one.length(), other.length());
    return !one.equals(other)
        && longer >= SHORTEST_WORD
        && edits(one, other) <= (longer >= SHORTEST_WITH_TWO_SLIPS ? MOST_EDITS : 1);
  }

  /** The closest of the words that are near it, or else one that begins with it. */
  public static Optional<String> nearest(String typed, List<String> words) {
    return words.stream()
        .filter(
            word ->
                areNear(typed.replaceFirst("^-+", ""), word.replaceFirst("^-+", ""))
                    || edits(typed, word) == 0)
        .min(Comparator.comparingInt(word -> edits(typed, word)))
        .or(
            () ->
                words.stream()
                    .filter(word -> typed.length() >= SHORTEST_PREFIX && word.startsWith(typed))
                    .findFirst());
  }

  /** The closest of the predicates with a near name, or with the same name and another arity. */
  public static Optional<Signature> nearest(Signature typed, Collection<Signature> predicates) {
    ToIntFunction<Signature> edits = other -> edits(typed.name(), other.name());
    return predicates.stream()
        .filter(other -> other.name().equals(typed.name()) || areNear(typed.name(), other.name()))
        .min(
            Comparator.comparingInt(
                    (Signature other) ->
                        edits.applyAsInt(other) + Math.abs(other.arity() - typed.arity()))
                .thenComparingInt(edits)
                .thenComparing(Signature::toString));
  }

  /** Words to end a message with; empty if no predicate is near. */
  public static String suggestion(Signature typed, Collection<Signature> predicates) {
    return nearest(typed, predicates).map(near -> "; did you mean " + near + "?").orElse("");
  }

  private static int edits(String one, String other) {
    return LevenshteinDistance.getDefaultInstance().apply(bare(one), bare(other));
  }

  private static String bare(String word) {
    return word.toLowerCase(Locale.ROOT).replace("_", "");
  }
}
