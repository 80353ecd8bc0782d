package org.paracoh.internal.program.format;

import java.util.List;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.RuleSink;

/** Writes a ground program: first rules, then costs, then names, and then the end. */
public interface ProgramWriter extends RuleSink {
  /** The levels come with the highest priority first. */
  void minimize(List<CostLevel> levels);

  void show(int atom, byte[] name);

  void finish();
}
