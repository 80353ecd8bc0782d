package org.paracoh.internal.explain.suspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.api.Causes;
import org.paracoh.api.Edit;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Suspect;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;

/** Orders the suspects by the table in {@link Sign}, and judges whether the first may lead. */
final class Ranking {
  static final int MOST_SUSPECTS = 3;
  private static final int SMALL_REPAIR = 2;

  private final Evidence evidence;

  /** Those that help, and those that name a mistake and have no edit. */
  private final List<Fix> found = new CopyOnWriteArrayList<>();

  Ranking(Evidence evidence) {
    this.evidence = evidence;
  }

  void add(Fix fix) {
    found.add(fix);
  }

  double score(Fix fix) {
    return fix.ownScore() + evidence.weight(fix.statement());
  }

  /** What a fix must be able to reach to be worth a trial. */
  double cutoff() {
    return found.stream()
            .filter(fix -> fix.works() && !fix.harms() && !hasSpareParts(fix))
            .mapToDouble(this::score)
            .max()
            .orElse(Double.NEGATIVE_INFINITY)
        - Sign.MARGIN;
  }

  /**
   * The causes.
   *
   * @param untried the score that a fix which was not tried could have had
   */
  Causes causes(Optional<FactConflict> facts, double untried, List<String> caveats) {
    List<Fix> all = new ArrayList<>(found);
    all.removeIf(this::hasSpareParts);
    evidence.statements().forEach(statement -> all.add(bare(statement)));
    all.sort(Comparator.comparingDouble(fix -> -score(fix)));
    boolean clash =
        facts
            .filter(each -> !each.repair().isEmpty() && each.repair().size() <= SMALL_REPAIR)
            .isPresent();
    boolean confident = !all.isEmpty() && leads(all, clash, untried);
    boolean dataAtFault =
        clash
            && facts.orElseThrow().facts().size() > 1
            && !confident
            && untried < Sign.DOUBT
            && all.stream().noneMatch(this::castsDoubt);
    List<Fix> best = new ArrayList<>();
    for (Fix fix : all) {
      if (best.size() < MOST_SUSPECTS
          && score(fix) >= score(all.get(0)) - Sign.WORTH_SHOWING
          && (best.isEmpty() || !dataAtFault || score(fix) >= Sign.UNKNOWN_CAUSE)
          && best.stream().noneMatch(each -> completed(each, all).touches(fix.statement()))) {
        best.add(fix);
      }
    }
    List<Suspect> suspects =
        best.stream()
            .map(
                fix ->
                    confident && fix.equals(best.get(0))
                        ? headline(fix, all)
                        : guess(completed(fix, all)))
            .toList();
    Set<Statement> named = best.stream().map(Fix::statement).collect(Collectors.toSet());
    return new Causes(suspects, facts, evidence.warnings(named), caveats)
        .withDataAtFault(dataAtFault);
  }

  /** Whether it keeps the rules from looking sound. */
  private boolean castsDoubt(Fix fix) {
    return !fix.harms()
        && !SourceRule.parse(fix.statement()).isFact()
        && (fix.isPlain()
            || evidence.signs(fix.statement()).containsKey(Sign.CHANGED)
            || fix.ownScore() >= Sign.DOUBT);
  }

  /** Only a plain slip is mended in places where it does no harm. */
  private boolean hasSpareParts(Fix fix) {
    if (fix.parts().size() == 1) {
      return false;
    }
    boolean thorough =
        fix.isPlain() && fix.parts().stream().map(Proposal::slip).distinct().count() == 1;
    List<Fix> enough =
        found.stream()
            .filter(
                each ->
                    each.works()
                        && (!each.harms() || fix.harms())
                        && each.parts().size() < fix.parts().size()
                        && fix.parts().containsAll(each.parts()))
            .toList();
    return !enough.isEmpty()
        && !(thorough && enough.stream().anyMatch(each -> each.parts().contains(fix.first())));
  }

  /** A rival is another way to the same end, so a second fault is none. */
  private boolean leads(List<Fix> all, boolean dataCouldBeWrong, double untried) {
    Fix first = all.get(0);
    double rival =
        dataCouldBeWrong && first.first().grade() != Sign.HORIZON
            ? Sign.IMPOSSIBLE_DATA
            : Sign.UNKNOWN_CAUSE;
    // Among the statements of a breaking change, less evidence will do.
    rival +=
        evidence.signs(first.statement()).containsKey(Sign.CHANGED)
            ? Sign.CHANGED.weight - Sign.MARGIN
            : 0;
    for (Fix fix : all) {
      if (!fix.harms()
          && fix.first().hasEdit()
          && fix.parts().stream().noneMatch(part -> first.touches(part.statement()))) {
        rival = Math.max(rival, score(fix));
      }
    }
    return !first.harms() && score(first) >= Math.max(rival, untried) + Sign.LEAD;
  }

  /** The best fix for a statement that does no harm, if it is not far behind its best guess. */
  private Fix completed(Fix fix, List<Fix> all) {
    boolean partial = fix.first().hasEdit() && fix.first().grade().isRecognized() && !fix.harms();
    return all.stream()
        .filter(each -> each.works() && !each.harms() && each.statement().equals(fix.statement()))
        .filter(
            each ->
                score(each) >= score(fix) - Sign.MARGIN * (fix.harms() ? 2 : 1)
                    && (!partial || each.parts().contains(fix.first())))
        .findFirst()
        .orElse(fix);
  }

  /** An edit that switches a statement off speaks for its line, but is no fix. */
  private Suspect guess(Fix fix) {
    return suspect(fix.signs().contains(Sign.DISABLES) ? bare(fix.statement()) : fix, false);
  }

  /** With its fix if that is sure, and else with the fixes that work as guesses. */
  private Suspect headline(Fix first, List<Fix> all) {
    Fix fix = completed(first, all);
    Map<Long, Fix> byAnswers = new LinkedHashMap<>();
    Stream.concat(Stream.of(fix), all.stream())
        .filter(each -> each.works() && !each.harms() && each.touches(fix.statement()))
        .filter(each -> score(each) >= score(fix) - Sign.MARGIN)
        .filter(each -> each.equals(fix) || !fix.parts().containsAll(each.parts()))
        .forEach(each -> byAnswers.putIfAbsent(each.answers(), each));
    List<Fix> ways = List.copyOf(byAnswers.values());

    if (ways.isEmpty() || (fix.works() && isSure(fix, ways))) {
      return suspect(fix, true);
    }
    // What is said without an edit is all that the evidence shows.
    Proposal said =
        all.stream()
            .map(Fix::first)
            .filter(each -> !each.hasEdit() && each.statement().equals(first.statement()))
            .filter(each -> each.mistake().equals(first.first().mistake()))
            .findFirst()
            .orElse(first.first());
    String reason =
        said.grade().isRecognized()
            ? said.reason()
            : evidence.reason(first.statement()) + ", and a small change of it gives an answer set";
    return Suspect.of(first.statement().place(), reason, true, List.of(), Map.of())
        .withMistake(Optional.of(first.first().mistake()))
        .withGuesses(ways.stream().limit(MOST_SUSPECTS).map(way -> suspect(way, false)).toList());
  }

  private boolean isSure(Fix fix, List<Fix> ways) {
    return !fix.has(Sign.Role.DOUBTS)
        && (fix.parts().size() == 1
            || fix.parts().stream().allMatch(part -> part.grade().isRecognized()))
        && ways.stream().skip(1).allMatch(rival -> score(fix) >= score(rival) + Sign.SURE);
  }

  /** A statement of which nothing is known but its part in the failure. */
  private Fix bare(Statement statement) {
    String reason = evidence.reason(statement);
    return Fix.of(
        new Proposal(statement, "", Sign.COMMON, reason, List.of(), Map.of()),
        SourceRule.parse(statement).isFact() ? Set.of(Sign.IS_FACT) : Set.of());
  }

  private Suspect suspect(Fix fix, boolean confident) {
    boolean works = fix.works();
    Set<String> reasons = new LinkedHashSet<>();
    // That a fact clashes says more than any guess at its right value.
    Optional.ofNullable(evidence.signs(fix.statement()).get(Sign.CLASHING_FACT))
        .filter(unused -> !fix.first().grade().isRecognized())
        .ifPresent(reasons::add);
    reasons.add(fix.first().reason());
    for (Proposal part : fix.parts().subList(1, fix.parts().size())) {
      String where = Site.where(part.statement(), fix.statement());
      reasons.add(
          part.slip().equals(fix.first().slip())
              ? "likewise " + where
              : where + ", " + part.reason());
    }
    if (fix.signs().contains(Sign.ENDS_ONE_CONFLICT)) {
      reasons.add("mending that ends this conflict, but another remains");
    }
    List<Edit> edits =
        fix.edits().entrySet().stream()
            .filter(unused -> works)
            .map(each -> new Edit(each.getKey().place(), Text.fromBytes(each.getValue())))
            .toList();
    return Suspect.of(
            fix.statement().place(),
            String.join("; ", reasons),
            confident,
            edits,
            works ? fix.constants() : Map.of())
        .withMistake(Optional.of(fix.first().mistake()).filter(name -> !name.isEmpty()));
  }
}
