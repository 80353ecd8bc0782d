package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.explain.suspect.Vocabulary;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.PredicateGraph;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Spelling;
import org.paracoh.internal.source.syntax.Splice;

/** A predicate that the program needs and never derives, often the nodes of a graph. */
final class MissingDefinition implements Mistake {
  @Override
  public void look(Site site) {
    for (Literal atom : RuleParts.read(site.rule)) {
      Signature own = RuleParts.predicate(atom);
      if (site.program.defined.contains(own)
          || !site.program.wanted.contains(own)
          || isElsewhere(own, site.program)) {
        continue;
      }
      String reason = "no rule or fact derives " + own;
      site.propose(Sign.PLAIN, reason);
      boolean first =
          site.program.rules.stream()
              .filter(rule -> PredicateGraph.readBy(rule).contains(own))
              .limit(1)
              .anyMatch(rule -> rule.statement().equals(site.rule.statement()));
      if (first) {
        choices(atom, reason, site);
        neighbours(atom, reason, site);
      }
      for (Signature pairs :
          first && own.arity() == 1 ? site.reach.fixed(2) : List.<Signature>of()) {
        String left = own.name() + "(X) :- " + pairs.name() + "(X,_).";
        String right = own.name() + "(X) :- " + pairs.name() + "(_,X).";
        for (String rules :
            Collections.disjoint(site.reach.at(pairs, 0), site.reach.at(pairs, 1))
                ? List.of(left, right)
                : List.of(left + " " + right, left, right)) {
          site.propose(
              Sign.LIKELY,
              reason + "; it may be meant to come from " + pairs,
              Splice.after(site.rule.statement(), rules));
        }
      }
    }
  }

  /** Under another spelling or arity, which other mistakes mend. */
  private static boolean isElsewhere(Signature own, Vocabulary program) {
    return program.defined.stream()
        .filter(other -> !program.read.contains(other))
        .anyMatch(
            other ->
                other.name().equals(own.name())
                    || (other.arity() == own.arity()
                        && Spelling.areNear(other.name(), own.name())));
  }

  private static void choices(Literal atom, String reason, Site site) {
    Signature own = RuleParts.predicate(atom);
    List<String> rules = new ArrayList<>();
    List<Literal> domains =
        site.rule.body().stream()
            .filter(each -> each.isPositiveAtom() && site.isData(each))
            .toList();
    for (Signature domain : own.arity() == 1 ? site.reach.fixed(1) : List.<Signature>of()) {
      rules.add("{ " + own.name() + "(X) } :- " + domain.name() + "(X).");
    }
    if (!domains.isEmpty()) {
      rules.add("{ " + atom.core().text() + " } :- " + RuleParts.joined(domains) + ".");
    }
    if (site.program.shown.contains(own)) {
      rules.forEach(
          rule ->
              site.propose(
                  Sign.LIKELY,
                  reason + "; it may be meant to be chosen",
                  Splice.after(site.rule.statement(), rule)));
    }
  }

  /** A relation of two places in a row, or of the things that are put there. */
  private static void neighbours(Literal atom, String reason, Site site) {
    List<Node> ends = atom.terms();
    if (ends.size() != 2) {
      return;
    }
    List<String> starts = new ArrayList<>();
    Set<String> places = site.values(ends.get(0));
    site.reach
        .domainOf(places)
        .filter(unused -> places.contains("1"))
        .ifPresent(domain -> starts.add("(X,Y) :- %1$s(X), %1$s(Y)".formatted(domain.name())));
    for (Signature put : starts.isEmpty() ? site.program.chosen : Set.<Signature>of()) {
      if (put.arity() == 2 && site.reach.at(put, 1).contains("1")) {
        starts.add("(A,B) :- %1$s(A,X), %1$s(B,Y)".formatted(put.name()));
      }
    }
    for (String start : starts) {
      for (String relation : List.of("|X-Y| = 1", "X+1 = Y", "X = Y+1", "X < Y", "X > Y")) {
        site.propose(
            Sign.LIKELY,
            reason + "; it may be meant to hold where " + relation,
            Splice.after(site.rule.statement(), atom.name() + start + ", " + relation + "."));
      }
    }
  }
}
