package org.paracoh.internal.program.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.Signature;

/** Writes a ground program as text that clingo accepts. */
public final class SourceWriter implements ProgramWriter {
  private final NumberWriter out;
  private final RuleText text;
  private final Set<Signature> shown = new LinkedHashSet<>();

  public SourceWriter(OutputStream stream, IntFunction<String> names) {
    out = new NumberWriter(stream);
    text = new RuleText(names);
  }

  @Override
  public void add(Rule rule) {
    out.word(text.of(rule)).endLine();
  }

  @Override
  public void minimize(List<CostLevel> levels) {
    for (CostLevel level : levels) {
      for (int i = 0; i < level.literals().length; i++) {
        String tuple = level.weights()[i] + "@" + level.priority() + "," + i;
        out.word(":~ " + text.literal(level.literals()[i]) + ". [" + tuple + "]").endLine();
      }
    }
  }

  @Override
  public void show(int atom, byte[] name) {
    String term = new String(name, UTF_8);
    if (term.equals(text.literal(atom))) {
      shown.add(Signature.of(term));
    } else {
      out.word("#show " + term + " : " + text.literal(atom) + ".").endLine();
    }
  }

  @Override
  public void finish() {
    for (Signature signature : shown) {
      out.word("#show " + signature + ".").endLine();
    }
    if (shown.isEmpty()) {
      out.word("#show.").endLine();
    }
    out.drain();
  }
}
