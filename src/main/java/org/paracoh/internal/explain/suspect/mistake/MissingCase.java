package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Token;

/** A second rule that is missing, most often that for the other direction of a relation. */
final class MissingCase implements Mistake {
  @Override
  public void look(Site site) {
    for (Literal atom : RuleParts.read(site.rule)) {
      Signature own = RuleParts.predicate(atom);
      if (site.reach.isOneWay(own)
          && !Collections.disjoint(site.reach.at(own, 0), site.reach.at(own, 1))) {
        otherDirection(atom, site);
      }
    }
    RuleParts.plainHead(site.rule)
        .filter(head -> !site.rule.isFact())
        .filter(head -> site.program.wanted.contains(RuleParts.predicate(head)))
        .ifPresent(head -> otherCases(head, site));
  }

  /** A relation that is given in one direction, and read as if it held in both. */
  private static void otherDirection(Literal atom, Site site) {
    Signature own = RuleParts.predicate(atom);
    List<Node> ends = atom.terms();
    String mirrored = RuleParts.atom(own.name(), List.of(ends.get(1).text(), ends.get(0).text()));
    String reason =
        "%s is given in one direction only, and %s does not follow from %s"
            .formatted(own, mirrored, atom.core().text());
    String key = Node.of(Span.lex("", mirrored)).key();
    if (RuleParts.read(site.rule).stream()
        .anyMatch(each -> each.nots() == atom.nots() && each.coreKey().equals(key))) {
      return;
    }
    Optional<Literal> head = RuleParts.plainHead(site.rule);
    if (atom.nots() == 1) {
      boolean anyPair =
          site.comparisons.stream()
              .filter(Comparison::isInequality)
              .anyMatch(each -> each.literal().core().variables().equals(atom.core().variables()));
      boolean stated = site.program.definitions.rulesFor(own).stream().allMatch(SourceRule::isFact);
      site.propose(
          anyPair && stated ? Sign.PLAIN : Sign.COMMON,
          reason,
          Splice.after(atom.whole(), ", not " + mirrored));
    } else if (head.isPresent() && site.rule.body().contains(atom)) {
      boolean recursive =
          PredicateGraph.readBy(site.rule).contains(RuleParts.predicate(head.get()));
      String twin = Splice.apply(site.rule.statement(), List.of(Splice.of(atom.core(), mirrored)));
      add(recursive ? Sign.COMMON : Sign.LIKELY, reason, twin, site);
    } else {
      add(Sign.COMMON, reason, "%1$s(Y,X) :- %1$s(X,Y).".formatted(own.name()), site);
    }
  }

  private static void otherCases(Literal head, Site site) {
    List<Node> ends = head.terms();
    List<String> rules = new ArrayList<>();
    if (ends.size() == 2
        && !Collections.disjoint(site.values(ends.get(0)), site.values(ends.get(1)))) {
      String one = ends.get(0).name();
      String other = ends.get(1).name();
      Function<Token, String> swapped =
          token -> token.is(one) ? other : token.is(other) ? one : token.text();
      List<Literal> open =
          site.rule.body().stream().filter(each -> each.isAtom() && !site.isData(each)).toList();
      rules.add(
          Splice.apply(
              site.rule.statement(),
              (open.isEmpty() ? List.of(head) : open)
                  .stream()
                      .map(each -> Splice.of(each.core(), each.core().text(swapped)))
                      .toList()));
    }
    for (Literal atom : ends.size() == 1 ? site.rule.body() : List.<Literal>of()) {
      // What a choice covers, it often covers itself too.
      if (atom.nots() == 0
          && site.isChosen(atom)
          && atom.terms().size() == 1
          && site.reach
              .at(RuleParts.predicate(head), 0)
              .containsAll(site.reach.at(RuleParts.predicate(atom), 0))) {
        rules.add(head.name() + "(X) :- " + atom.name() + "(X).");
      }
    }
    rules.forEach(rule -> add(Sign.COMMON, "a case may be missing: " + rule, rule, site));
  }

  private static void add(Sign grade, String reason, String rule, Site site) {
    site.propose(grade, reason, Splice.after(site.rule.statement(), rule));
  }
}
