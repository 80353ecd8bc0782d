package org.paracoh.internal.explain.answer;

import java.util.List;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.term.Symbol;

/** The values of integer variables that clingo-dl and clingcon print with an answer set. */
final class TheoryValues {
  private static final Signature OF_CLINGO_DL = new Signature("dl", 2);
  private static final Signature OF_CLINGCON = new Signature("__csp", 2);
  private static final Signature COST_OF_CLINGCON = new Signature("__csp_cost", 1);

  private TheoryValues() {}

  /** The atom that clingcon's JSON has where its text has "x=3". */
  static String ofClingcon(String variable, String value) {
    return OF_CLINGCON.name() + "(" + variable + "," + value + ")";
  }

  static boolean areListedBy(Signature predicate) {
    return List.of(OF_CLINGO_DL, OF_CLINGCON, COST_OF_CLINGCON).contains(predicate);
  }

  /** Statements that give a variable its listed value. */
  static String pin(Symbol listed) {
    if (listed.signature().equals(COST_OF_CLINGCON)) {
      return "";
    }
    Symbol variable = listed.arguments().get(0);
    Symbol value = listed.arguments().get(1);
    return listed.signature().equals(OF_CLINGCON)
        ? "&sum { " + variable + " } = " + value + "."
        : "&diff { "
            + variable
            + " - 0 } <= "
            + value
            + ". &diff { 0 - "
            + variable
            + " } <= "
            + value.negated()
            + ".";
  }
}
