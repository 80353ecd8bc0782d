package org.paracoh.internal.program.format;

import java.io.OutputStream;
import java.util.List;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.Externals;
import org.paracoh.internal.program.Rule;

/** Writes aspif. */
public final class AspifWriter implements ProgramWriter {
  private static final int LEVEL = 0;
  private static final int PREFER_TRUE = 4;
  private static final int PREFER_FALSE = 5;

  private final NumberWriter out;

  public AspifWriter(OutputStream stream) {
    out = new NumberWriter(stream);
    out.word("asp 1 0 0").endLine();
  }

  @Override
  public void add(Rule rule) {
    out.number(1).number(rule.choice ? 1 : 0).number(rule.head.size());
    for (int i = 0; i < rule.head.size(); i++) {
      out.number(rule.head.get(i));
    }
    out.number(rule.weighted ? 1 : 0);
    if (rule.weighted) {
      out.number(rule.bound);
    }
    out.number(rule.body.size());
    for (int i = 0; i < rule.body.size(); i++) {
      out.number(rule.body.get(i));
      if (rule.weighted) {
        out.number(rule.weights.get(i));
      }
    }
    out.endLine();
  }

  @Override
  public void minimize(List<CostLevel> levels) {
    for (CostLevel level : levels) {
      out.number(2).number(level.priority()).number(level.literals().length);
      for (int i = 0; i < level.literals().length; i++) {
        out.number(level.literals()[i]).number(level.weights()[i]);
      }
      out.endLine();
    }
  }

  @Override
  public void show(int atom, byte[] name) {
    out.number(4).number(name.length).word(name).number(1).number(atom).endLine();
  }

  /** Shows an atom under its own number. */
  public void showNumber(int atom) {
    out.number(4).number(NumberWriter.digits(atom)).number(atom).number(1).number(atom).endLine();
  }

  public void external(Externals.Declaration declaration) {
    out.number(5)
        .number(declaration.atom())
        .number(AspifReader.VALUES.indexOf(declaration.value()))
        .endLine();
  }

  public void project(int[] atoms) {
    out.number(3).number(atoms.length);
    for (int atom : atoms) {
      out.number(atom);
    }
    out.endLine();
  }

  /** Has the solver decide an atom before any of a lower level. Other atoms have level 0. */
  public void decideAt(int atom, int level) {
    heuristic(LEVEL, atom, level);
  }

  /** The same, trying this value first. */
  public void decideAt(int atom, int level, boolean value) {
    heuristic(value ? PREFER_TRUE : PREFER_FALSE, atom, level);
  }

  private void heuristic(int modifier, int atom, int level) {
    out.number(7).number(modifier).number(atom).number(level).number(0).number(0).endLine();
  }

  @Override
  public void finish() {
    out.number(0).endLine();
    out.drain();
  }
}
