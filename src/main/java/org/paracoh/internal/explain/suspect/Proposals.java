package org.paracoh.internal.explain.suspect;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.internal.diagnose.trace.Reach;
import org.paracoh.internal.diagnose.trace.Sorts;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/** What the mistakes make of each statement, with the signs that the text alone gives. */
final class Proposals {
  private static final int LONGEST_STATEMENT = 5000;

  private record Seen(Site site, List<Proposal> proposals, Sorts.Marks marks, int idle) {}

  private final List<Mistake> mistakes;
  private final Vocabulary program;
  private final Reach reach;
  private final Map<Statement, Seen> seen = new HashMap<>();
  private final Map<Proposal, Fix> judged = new HashMap<>();

  Proposals(List<Mistake> mistakes, Vocabulary program, Reach reach) {
    this.mistakes = mistakes;
    this.program = program;
    this.reach = reach;
  }

  /** The recognized ones, or the others; the best first. */
  List<Fix> of(Statement statement, boolean recognized) {
    if (statement.kind() != Statement.Kind.RULE
        || statement.end() - statement.start() > LONGEST_STATEMENT) {
      return List.of();
    }
    return seen(statement).proposals().stream()
        .filter(
            each ->
                each.grade().isRecognized() == recognized && !(each.hasEdit() && isTautology(each)))
        .map(this::alone)
        .sorted(Comparator.comparingDouble(fix -> -fix.ownScore()))
        .toList();
  }

  /** A rule that needs its own head says nothing. */
  private static boolean isTautology(Proposal proposal) {
    return RuleParts.parse(proposal.text())
        .filter(
            rule ->
                rule.body().stream()
                    .anyMatch(
                        each ->
                            rule.head().size() == 1 && each.key().equals(rule.head().get(0).key())))
        .isPresent();
  }

  private Seen seen(Statement statement) {
    return seen.computeIfAbsent(
        statement,
        unused -> {
          Site site = new Site(statement, program, reach);
          return new Seen(
              site, site.proposals(mistakes), site.sorts.marks(site.rule), site.idleParts().size());
        });
  }

  Fix alone(Proposal proposal) {
    return judged.computeIfAbsent(proposal, unused -> Fix.of(proposal, signs(proposal)));
  }

  private Set<Sign> signs(Proposal proposal) {
    Seen before = seen(proposal.statement());
    SourceRule rule = before.site().rule;
    boolean blind = !proposal.grade().isRecognized();
    Set<Sign> signs =
        blind && rule.isFact() ? EnumSet.of(Sign.IS_FACT) : EnumSet.noneOf(Sign.class);
    SourceRule fixed = RuleParts.parse(proposal.text()).orElse(null);
    if (fixed != null && choosesValue(fixed) && !choosesValue(rule)) {
      signs.add(Sign.CHOOSES_VALUE);
    }
    if (fixed != null && renamesSomeUses(rule, fixed)) {
      signs.add(Sign.RENAMES_SOME_USES);
    }
    if (!proposal.hasEdit() || fixed == null) {
      signs.add(proposal.hasEdit() ? (blind ? Sign.DELETES : Sign.ARBITRARY) : Sign.HAS_NO_EDIT);
    } else if (blind || !rule.isFact()) {
      Sorts.Marks was = before.marks();
      Sorts.Marks is = before.site().sorts.marks(fixed);
      addIf(is.clashes() < was.clashes(), Sign.ENDS_CLASH, signs);
      addIf(is.clashes() > was.clashes(), Sign.ADDS_CLASH, signs);
      addIf(is.merges() < was.merges(), Sign.PARTS_SORTS, signs);
      addIf(is.habits() < was.habits(), Sign.LESS_HABITUAL, signs);
      addIf(is.habits() > was.habits(), Sign.MORE_HABITUAL, signs);
      addIf(is.loners() < was.loners(), Sign.FEWER_LONERS, signs);
      addIf(is.loners() > was.loners(), Sign.MORE_LONERS, signs);
      addIf(is.repeats() < was.repeats(), Sign.FEWER_REPEATS, signs);
      if (before.idle() > 0
          && is.clashes() <= was.clashes()
          && RuleParts.literals(fixed).size() >= RuleParts.literals(rule).size()
          && fixed.body().size() >= rule.body().size()
          && reach.idleParts(fixed, proposal.statement()).size() < before.idle()) {
        signs.add(Sign.WAKES_IDLE_PART);
      }
      boolean reorders = is.clashes() < was.clashes() && words(rule).equals(words(fixed));
      if (blind
          && rule.head().isEmpty()
          && (goals(fixed) < goals(rule) || (goals(rule) == rule.body().size() && !reorders))) {
        signs.add(Sign.CHANGES_GOAL);
      }
    }
    return signs;
  }

  private static boolean choosesValue(SourceRule rule) {
    List<Literal> chosen = RuleParts.isChoice(rule) ? RuleParts.derived(rule) : List.of();
    String roles =
        chosen.stream()
            .flatMap(atom -> atom.terms().stream())
            .map(
                term ->
                    term.isVariable() && rule.globalVariables().contains(term.name()) ? "g" : "l")
            .collect(Collectors.joining());
    return chosen.size() == 1 && roles.matches("g+l");
  }

  /** Whether a variable gives way to another, and is still used beside the place that binds it. */
  private static boolean renamesSomeUses(SourceRule rule, SourceRule fixed) {
    List<String> was = variables(rule);
    List<String> is = variables(fixed);
    return was.size() == is.size()
        && is.stream()
            .distinct()
            .anyMatch(
                name -> {
                  int uses = Collections.frequency(is, name);
                  return uses > 1 && uses < Collections.frequency(was, name);
                });
  }

  private static List<String> variables(SourceRule rule) {
    return RuleParts.terms(rule).stream().filter(Node::isVariable).map(Node::name).toList();
  }

  private static void addIf(boolean holds, Sign sign, Set<Sign> signs) {
    if (holds) {
      signs.add(sign);
    }
  }

  /** A goal is an atom that a constraint demands. */
  private static long goals(SourceRule rule) {
    return rule.body().stream().filter(each -> each.isAtom() && each.nots() == 1).count();
  }

  private static List<String> words(SourceRule rule) {
    return rule.statement().tokens().tokens().stream().map(Token::text).sorted().toList();
  }
}
