package org.paracoh.internal.explain.suspect.mistake;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.paracoh.internal.explain.suspect.Mistake;
import org.paracoh.internal.explain.suspect.Sign;
import org.paracoh.internal.explain.suspect.Site;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;

/** Two atoms of one predicate that nothing keeps from being the same atom. */
final class MissingInequality implements Mistake {
  @Override
  public void look(Site site) {
    RuleParts.plainHead(site.rule).ifPresent(head -> spread(head, site));
    for (List<Literal> list : RuleParts.conjunctions(site.rule)) {
      List<Literal> atoms =
          list.stream().filter(each -> each.isSimple() && each.isPositiveAtom()).toList();
      RuleParts.forEachTwins(atoms, (atom, twin) -> look(atom, twin, list, site));
    }
  }

  /** A head that has any value in place of an atom's own, and so that value too. */
  private static void spread(Literal head, Site site) {
    List<Node> wide = head.terms();
    for (Literal atom : site.rule.body().stream().filter(site::isChosen).toList()) {
      List<Node> own = atom.terms();
      for (int at = 0; own.size() == wide.size() && at < own.size(); at++) {
        String one = wide.get(at).text();
        String other = own.get(at).text();
        if (wide.get(at).isVariable()
            && !atom.core().contains(one)
            && site.isLoner(own.get(at))
            && site.reach.of(site.rule, one).equals(site.reach.of(site.rule, other))) {
          site.propose(
              Sign.LIKELY,
              "nothing keeps " + one + " and " + other + " from being the same",
              Splice.adding(site.rule, site.rule.body(), one + " != " + other));
        }
      }
    }
  }

  private static void look(Literal atom, Literal twin, List<Literal> list, Site site) {
    List<String> own = new ArrayList<>();
    List<String> others = new ArrayList<>();
    Map<String, String> swap = new HashMap<>();
    for (int at = 0; at < RuleParts.arguments(atom).size(); at++) {
      Node one = atom.terms().get(at);
      Node other = twin.terms().get(at);
      if (!one.key().equals(other.key())) {
        if (!one.isVariable() || !other.isVariable()) {
          return;
        }
        own.add(one.text());
        others.add(other.text());
        swap.putAll(Map.of(one.text(), other.text(), other.text(), one.text()));
      }
    }
    if (own.isEmpty()) {
      return;
    }
    // Atoms that a value picks out are two clues about what may well be one thing.
    boolean picked =
        list.stream()
            .flatMap(each -> Comparison.of(each).stream())
            .filter(Comparison::isEquation)
            .flatMap(each -> each.about(side -> swap.containsKey(side.name())).stream())
            .anyMatch(each -> each.object().variables().isEmpty());
    boolean alike = !picked && isSymmetric(list, swap);
    boolean product = site.isData(atom) && RuleParts.arguments(atom).size() == own.size();
    boolean compared =
        site.comparisons.stream()
            .filter(each -> !each.relation().isOrder() && each.isOfVariables())
            .anyMatch(each -> each.literal().core().variables().equals(swap.keySet()));
    Sign grade =
        !alike || compared || (product && RuleParts.isChoice(site.rule))
            ? Sign.RARE
            : product ? Sign.COMMON : site.isConstraint() ? Sign.PLAIN : Sign.LIKELY;
    String pair = tuple(own) + " and " + tuple(others);
    Function<String, Splice> adding =
        relation -> Splice.adding(site.rule, list, tuple(own) + relation + tuple(others));
    Statement statement = site.rule.statement();
    RuleParts.parse(Splice.apply(statement, List.of(adding.apply(" = "))))
        .filter(same -> site.reach.mayFire(same, statement))
        .ifPresent(
            same ->
                site.propose(
                    grade, "nothing keeps " + pair + " from being the same", adding.apply(" != ")));
    site.propose(
        alike && !product ? Sign.RARE : Sign.REMOTE,
        "each pair of " + pair + " is taken in both orders",
        adding.apply(" < "));
  }

  /** Where the atoms tell the two apart, as an edge does, it is the data that makes them one. */
  private static boolean isSymmetric(List<Literal> list, Map<String, String> swap) {
    Function<Map<String, String>, Set<String>> atoms =
        names ->
            list.stream()
                .filter(Literal::isPositiveAtom)
                .map(
                    atom ->
                        atom.core().text(token -> names.getOrDefault(token.text(), token.text())))
                .map(text -> Node.of(Span.lex("", text)).key())
                .collect(Collectors.toSet());
    return atoms.apply(swap).equals(atoms.apply(Map.of()));
  }

  private static String tuple(List<String> variables) {
    return variables.size() == 1 ? variables.get(0) : RuleParts.atom("", variables);
  }
}
