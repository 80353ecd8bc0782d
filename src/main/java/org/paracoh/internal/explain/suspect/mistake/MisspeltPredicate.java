package org.paracoh.internal.explain.suspect.mistake;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.explain.suspect.Vocabulary;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Spelling;

/** A predicate that nothing derives or nothing reads, and that has another name elsewhere. */
final class MisspeltPredicate implements Mistake {
  @Override
  public void look(Site site) {
    Vocabulary program = site.program;
    for (Occurrence each : site.rule.occurrences()) {
      Signature own = RuleParts.predicate(each.atom());
      Set<Signature> partners = each.derived() ? program.read : program.defined;
      Set<Signature> peers = each.derived() ? program.defined : program.read;
      boolean lonely = !partners.contains(own);
      // One of several rules for a predicate may have been meant for one that has none.
      boolean spare =
          each.derived()
              && RuleParts.plainHead(site.rule).isPresent()
              && !site.rule.isFact()
              && (program.definitions.rulesFor(own).size() > 1
                  || !program.definitions.factsNamed(own.name()).isEmpty());
      List<Signature> others =
          partners.stream()
              .filter(
                  other ->
                      (lonely
                              || (spare
                                  && !peers.contains(other)
                                  && program.wanted.contains(other)))
                          && other.arity() == own.arity()
                          && !(other.name() + own.name()).contains("-"))
              .toList();
      Optional<String> nearest =
          Spelling.nearest(
              own.name(),
              others.stream()
                  .map(Signature::name)
                  .filter(
                      name ->
                          !name.replaceAll("\\d", "").equals(own.name().replaceAll("\\d", ""))
                              || !peers.contains(new Signature(name, own.arity())))
                  .toList());
      for (Signature other : others) {
        boolean orphan = !peers.contains(other);
        boolean near =
            nearest
                .map(other.name()::equals)
                .orElse(
                    orphan
                        && (own.name().startsWith(other.name())
                            || other.name().startsWith(own.name())));
        if (near || orphan || !each.derived()) {
          site.propose(
              near && lonely
                  ? grade(own, other, orphan, program)
                  : orphan
                          && (!each.derived()
                              || !lonely
                              || program.mentions(other) > program.mentions(own))
                      ? Sign.LIKELY
                      : Sign.COMMON,
              lonely
                  ? (each.derived() ? "nothing reads " : "nothing derives ")
                      + own
                      + "; "
                      + other
                      + " may be meant"
                  : "nothing derives " + other + ", which may be meant in place of " + own,
              site.everywhere(own.name(), other.name()));
        }
      }
    }
  }

  /**
   * The more frequent spelling is right, or else the longer: keys are more often missed than added.
   */
  private static Sign grade(Signature own, Signature other, boolean orphan, Vocabulary program) {
    int order = orphan ? program.mentions(other) - program.mentions(own) : 1;
    boolean shorter =
        own.name().length() < other.name().length() + (program.defined.contains(own) ? 0 : 1);
    return order > 0 || (order == 0 && shorter)
        ? Sign.PLAIN
        : order == 0 ? Sign.LIKELY : Sign.COMMON;
  }
}
