package org.paracoh.internal.explain.since;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paracoh.internal.source.syntax.Part;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

/**
 * A statement in its part.
 *
 * @param key equal for two entries if going from one to the other is no change
 * @param repeated whether it is written again further on
 */
record Entry(Part part, Statement statement, String key, boolean repeated) {
  /** In their order, and each once. */
  static List<Entry> of(List<SourceProgram.Piece> pieces) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (SourceProgram.Piece piece : pieces) {
      for (Statement statement : piece.withFacts()) {
        if (statement.kind() != Statement.Kind.PROGRAM) {
          Entry entry = of(piece.part(), statement);
          entries.merge(
              entry.key(),
              entry,
              (first, again) -> new Entry(first.part(), first.statement(), first.key(), true));
        }
      }
    }
    return List.copyOf(entries.values());
  }

  static Entry of(Part around, Statement statement) {
    Part part = holdsEverywhere(statement) ? Part.BASE : around;
    return new Entry(part, statement, part.label() + " " + Wording.of(statement), false);
  }

  private static boolean holdsEverywhere(Statement statement) {
    return statement.definesConstant()
        || statement.kind() == Statement.Kind.SCRIPT
        || statement.kind() == Statement.Kind.INCLUDE;
  }
}
