package org.paracoh.internal.program.format;

import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.Rule;

/** Writes smodels text. Every atom moves up by one, since solvers take atom 1 for "false". */
public final class SmodelsWriter implements ProgramWriter {
  private static final int FALSE = 1;

  private final NumberWriter out;
  private boolean inRules = true;

  public SmodelsWriter(OutputStream stream) {
    out = new NumberWriter(stream);
  }

  /** A weight body must come with one head atom or none. */
  @Override
  public void add(Rule rule) {
    if (rule.choice || rule.head.size() > 1) {
      out.number(rule.choice ? 3 : 8).number(rule.head.size());
      for (int i = 0; i < rule.head.size(); i++) {
        out.number(rule.head.get(i) + 1);
      }
    } else {
      out.number(rule.weighted ? 5 : 1).number(rule.head.isEmpty() ? FALSE : rule.head.get(0) + 1);
    }
    if (rule.weighted) {
      out.number(rule.bound);
    }
    body(rule.body.buffer, rule.body.size(), rule.weighted ? rule.weights.buffer : null);
  }

  @Override
  public void minimize(List<CostLevel> levels) {
    for (int i = levels.size() - 1; i >= 0; i--) {
      CostLevel level = levels.get(i).withoutRewards();
      out.number(6).number(0);
      body(level.literals(), level.literals().length, level.weights());
    }
  }

  private void body(int[] literals, int size, int @Nullable [] weights) {
    int negative = 0;
    for (int i = 0; i < size; i++) {
      negative += literals[i] < 0 ? 1 : 0;
    }
    out.number(size).number(negative);
    for (int sign = -1; sign <= 1; sign += 2) {
      for (int i = 0; i < size; i++) {
        if (sign * literals[i] > 0) {
          out.number(sign * literals[i] + 1);
        }
      }
    }
    for (int sign = -1; weights != null && sign <= 1; sign += 2) {
      for (int i = 0; i < size; i++) {
        if (sign * literals[i] > 0) {
          out.number(weights[i]);
        }
      }
    }
    out.endLine();
  }

  @Override
  public void show(int atom, byte[] name) {
    endRules();
    out.number(atom + 1).word(name).endLine();
  }

  private void endRules() {
    if (inRules) {
      out.number(0).endLine();
      inRules = false;
    }
  }

  @Override
  public void finish() {
    endRules();
    out.word("0\nB+\n0\nB-\n1\n0\n1").endLine();
    out.drain();
  }
}
