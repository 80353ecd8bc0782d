package org.paracoh.internal.ground;

import java.util.List;
import java.util.Set;
import org.paracoh.internal.ground.edit.SofteningEdit;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.SourceFile;

/**
 * A ground program in which facts may be dropped, and from which the softened constraints are gone.
 *
 * @param costs the program's own weak constraints
 */
public record Softened(OptionalFacts facts, List<CostLevel> costs, SoftAtoms atoms) {
  /**
   * What may give.
   *
   * @param spared the files whose facts stay
   */
  public record Scope(
      Set<Signature> droppable, Set<SourceFile> spared, List<SofteningEdit.Soft> softs) {}
}
