package org.paracoh.internal.search.rewrite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.api.ProgramFormat;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.format.AspifWriter;
import org.paracoh.internal.program.format.ProgramWriter;
import org.paracoh.internal.program.format.SmodelsWriter;
import org.paracoh.internal.program.format.SourceWriter;

/** Writes a rewritten program for other tools, with names for its added atoms. */
public final class Export {
  private final GroundProgram program;
  private final Atoms atoms;
  private final Rewritten rewritten;
  private final String[] roles;
  private final int[] subjects;
  private final String prefix;

  public Export(GroundProgram program, Rewritten rewritten) {
    this.program = program;
    this.rewritten = rewritten;
    atoms = program.atoms();
    roles = new String[rewritten.atomCount() + 1];
    subjects = new int[roles.length];
    int[] unattached = {0};
    rewritten.label(
        (atom, role, about) -> {
          roles[atom] = role;
          subjects[atom] = about != 0 ? about : --unattached[0];
        });
    prefix = freePrefix();
  }

  public void write(ProgramFormat format, OutputStream out) {
    ProgramWriter writer =
        switch (format) {
          case TEXT -> new SourceWriter(out, this::name);
          case ASPIF -> new AspifWriter(out);
          case SMODELS -> new SmodelsWriter(out);
        };
    rewritten.writeTo(writer);
    writer.minimize(program.costs().stream().map(level -> level.map(rewritten::relaxed)).toList());
    for (int atom : Bits.members(atoms.shown())) {
      writer.show(atom, atoms.name(atom).getBytes(UTF_8));
    }
    for (int atom : Bits.members(rewritten.believable())) {
      writer.show(rewritten.gap(atom), name(rewritten.gap(atom)).getBytes(UTF_8));
    }
    writer.finish();
  }

  /** As many underscores as keep the added predicates apart from the user's. */
  private String freePrefix() {
    int underscores = 0;
    Pattern added = Pattern.compile("(_*)(?:k|y|gap|lambda|aux)\\(");
    for (int atom = 1; atom <= atoms.count(); atom++) {
      byte[] raw = atoms.rawName(atom);
      if (raw != null && raw.length > 0 && "_kygla".indexOf(raw[0]) >= 0) {
        Matcher match = added.matcher(atoms.name(atom));
        underscores = match.lookingAt() ? Math.max(underscores, match.end(1) + 1) : underscores;
      }
    }
    return "_".repeat(underscores);
  }

  private String name(int atom) {
    if (atom > atoms.count()) {
      int subject = subjects[atom];
      return prefix
          + roles[atom]
          + "("
          + (subject > 0 ? name(subject) : String.valueOf(-subject))
          + ")";
    }
    String own = atoms.name(atom);
    return atoms.isHelper(atom) || atoms.representative(atom) != atom || !isAtom(own)
        ? prefix + "aux(" + atom + ")"
        : own;
  }

  /** A ground file may name an atom by a term, such as 42, that cannot stand in a rule. */
  private static boolean isAtom(String name) {
    int at = name.startsWith("-") ? 1 : 0;
    while (name.startsWith("_", at)) {
      at++;
    }
    return at < name.length() && name.charAt(at) >= 'a' && name.charAt(at) <= 'z';
  }
}
