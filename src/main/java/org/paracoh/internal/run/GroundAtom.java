package org.paracoh.internal.run;

import java.util.List;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Span;

/** An atom that an option names. */
final class GroundAtom {
  private GroundAtom() {}

  /** Has clingo evaluate it, so that p(1+1) and p( 2 ) both ask about p(2). */
  static String evaluated(String option, String text, Options given, Stop stop) {
    Span term = Span.lex(option, text.strip().replaceFirst("\\.$", ""));
    String unfit = option + " takes one ground atom, such as 'p(1)', not '" + text + "'";
    if (!term.isGroundTerm()) {
      throw new InputException(unfit);
    }
    Options.Builder plain = Options.builder().solver(given.solver());
    given.solverPath().ifPresent(plain::solverPath);
    given.constants().forEach(plain::constant);
    Options options = plain.build();
    Input probe = new Input.FromText(option, "#show " + Text.fromBytes(term.text()) + " : #true.");
    try {
      Atoms atoms =
          Grounder.read(List.of(probe), options, Grounder.Purpose.SOLVE, stop)
              .ground(Request.plain(), stop)
              .program()
              .atoms();
      return AtomOrder.names(atoms, atoms.shown()).stream()
          .findFirst()
          .orElseThrow(() -> new InputException(unfit));
    } catch (InputException e) {
      throw new InputException(unfit, e);
    }
  }
}
