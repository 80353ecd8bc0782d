package org.paracoh.internal.ground;

import java.util.HashSet;
import java.util.Set;
import org.paracoh.api.Observer;
import org.paracoh.internal.source.syntax.Part;
import org.paracoh.internal.source.syntax.SourceProgram;

/**
 * Warns of program parts that play no role in the answer, since clingo passes over them in silence.
 */
final class UngroundedParts {
  private UngroundedParts() {}

  static void warnOf(SourceProgram source, Observer observer) {
    Set<String> grounded = new HashSet<>();
    for (SourceProgram.Piece piece : source.pieces()) {
      if (piece.grounded()) {
        grounded.add(piece.part().label());
      }
    }
    Set<String> named = new HashSet<>();
    for (SourceProgram.Piece piece : source.pieces()) {
      Part part = piece.part();
      if (!grounded.contains(part.label())
          && part.opening().isPresent()
          && source.unfinished().isEmpty()
          && named.add(part.label())) {
        observer.warning(
            part.opening().get().place().position()
                + ": warning: the part "
                + part.label()
                + " was not grounded"
                + (source.incremental() ? "" : "; --part grounds it"));
      }
    }
  }
}
