package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.stream.Stream;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.explain.suspect.Vocabulary;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Spelling;

/** Something that the program needs and never derives. What is missing is not for us to invent. */
final class MissingDefinition implements Mistake {
  private static final int MOST_NAMED = 6;

  @Override
  public void look(Site site) {
    Literal needed = site.program.nearMisses.get(site.rule.statement());
    if (needed != null) {
      site.propose(
          Sign.NEAR_MISS,
          needed.core().text() + " is needed, and no head fits it; this one nearly does");
    }
    for (Literal atom : RuleParts.read(site.rule)) {
      Signature own = RuleParts.predicate(atom);
      if (site.program.wanted.contains(own) && isMissing(own, site.program)) {
        List<String> missing =
            Stream.concat(Stream.of(own), site.program.read.stream())
                .distinct()
                .filter(each -> isMissing(each, site.program))
                .limit(MOST_NAMED)
                .map(Signature::toString)
                .toList();
        // One of several sources of a head may well read input that is optional.
        boolean spare =
            atom.nots() == 0
                && RuleParts.plainHead(site.rule)
                    .filter(head -> site.reach.has(RuleParts.predicate(head)))
                    .isPresent();
        // So may a lone exception, such as "not exempt(P)".
        boolean exception = atom.nots() > 0 && missing.size() == 1;
        site.propose(
            spare ? Sign.LIKELY : exception ? Sign.PLAIN : Sign.MISSING_INPUT,
            "no rule or fact derives " + String.join(" or ", missing) + "; is a file missing?");
      }
    }
  }

  /** Not if it is there under another spelling or arity, which other mistakes mend. */
  private static boolean isMissing(Signature own, Vocabulary program) {
    return !program.defined.contains(own)
        && !program.optional.contains(own)
        && program.defined.stream()
            .filter(other -> !program.read.contains(other))
            .noneMatch(
                other ->
                    other.name().equals(own.name())
                        || (other.arity() == own.arity()
                            && Spelling.areNear(other.name(), own.name())));
  }
}
