package org.paracoh.internal.ground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Token;

/** The constraint by which --why-not demands an atom. */
public final class Demand {
  /** The name of the input that holds it, which is no file of the user's. */
  public static final String INPUT = "--why-not";

  /** The name of the file of constraints that pin an expected answer. */
  public static final String ANSWER = "--answer";

  private Demand() {}

  /** The files of a program that hold what the user asks of it, and are no part of it. */
  public static Set<SourceFile> given(SourceProgram source) {
    return source.files().stream()
        .filter(file -> file.name().equals(INPUT) || file.name().equals(ANSWER))
        .collect(Collectors.toSet());
  }

  static Input asSource(String atom) {
    return new Input.FromText(INPUT, ":- not " + Text.fromBytes(parse(atom).text()) + ".");
  }

  /** In a ground file the atom is found by its name, and the constraint stands on the last line. */
  static void addTo(ProgramBuilder builder, String atom, String file) {
    String name =
        Text.fromBytes(
            parse(atom).tokens().stream().map(Token::text).collect(Collectors.joining()));
    Atoms atoms = builder.atoms();
    int named =
        IntStream.rangeClosed(1, atoms.count())
            .filter(each -> atoms.name(each).equals(name))
            .findFirst()
            .orElse(0);
    if (named > 0) {
      builder.add(new Rule().when(-named));
    } else if (!builder.naming().namesFact(name.getBytes(UTF_8))) {
      throw new InputException(
          file + " has no atom named " + name + ", which " + INPUT + " asks about");
    }
  }

  private static Span parse(String text) {
    Span atom = Span.lex(INPUT, text.strip().replaceFirst("\\.$", ""));
    if (!atom.isGroundTerm() || !Literal.plain(atom).isPositiveAtom()) {
      throw new InputException(
          INPUT + " takes one ground atom, such as 'p(1)', not '" + text + "'");
    }
    return atom;
  }
}
