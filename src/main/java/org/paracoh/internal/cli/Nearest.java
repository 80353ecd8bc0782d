package org.paracoh.internal.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped word was meant to be. */
final class Nearest {
  private static final int MOST_EDITS = 2;
  private static final int SHORTEST_PREFIX = 5;

  private Nearest() {}

  /** The closest of the words that are a slip or two away, or else one that begins with it. */
  static Optional<String> to(String typed, List<String> words) {
    ToIntFunction<String> edits =
        word -> LevenshteinDistance.getDefaultInstance().apply(typed, word);
    return words.stream()
        .filter(word -> edits.applyAsInt(word) <= Math.min(MOST_EDITS, (typed.length() - 1) / 2))
        .min(Comparator.comparingInt(edits))
        .or(
            () ->
                words.stream()
                    .filter(word -> typed.length() >= SHORTEST_PREFIX && word.startsWith(typed))
                    .findFirst());
  }
}
