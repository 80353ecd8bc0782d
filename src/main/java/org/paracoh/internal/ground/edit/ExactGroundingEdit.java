package org.paracoh.internal.ground.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.paracoh.api.Semantics;
import org.paracoh.internal.program.Beliefs;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;

/**
 * Declares as external every atom that may be believed, so that gringo settles nothing under "not".
 *
 * <p>Where beliefs have no consequences, a rule reads a stand-in in place of such an atom, and only
 * the stand-in is external. The two are merged after grounding. The same keeps a grounding on
 * demand finite: there, only the atoms that are demanded are external themselves.
 */
public final class ExactGroundingEdit implements SourceEdit {
  private final boolean variableFree;
  private final boolean beliefsDerive;
  private final boolean usesStandIns;
  private final Set<String> demanded;
  private final Declarations declarations;
  private final Set<Signature> withStandIns = new LinkedHashSet<>();
  private final Set<String> declared = new HashSet<>();

  public ExactGroundingEdit(
      SourceProgram source,
      Semantics semantics,
      Optional<Set<String>> demanded,
      boolean withRanges,
      SafetyJudge judge) {
    variableFree = !source.hasVariables();
    beliefsDerive = Beliefs.haveConsequences(semantics);
    this.demanded = demanded.orElse(Set.of());
    usesStandIns = usesStandIns(source, semantics, demanded.isPresent());
    declarations =
        new Declarations(usesStandIns ? Optional.of(ReservedNames.STAND_IN) : Optional.empty());
    for (Statement statement : variableFree ? List.<Statement>of() : source.grounded()) {
      if (statement.kind() == Statement.Kind.RULE) {
        SourceRule rule = SourceRule.parse(statement);
        declarations.add(rule, believable(rule));
      }
    }
    declarations.settle(source, withRanges, judge);
  }

  /**
   * Never in an incremental program, where a stand-in of one step could not follow an atom of a
   * later one.
   */
  public static boolean usesStandIns(SourceProgram source, Semantics semantics, boolean onDemand) {
    return source.hasVariables()
        && !source.incremental()
        && (onDemand || !Beliefs.haveConsequences(semantics));
  }

  /** A rule that keeps the grounding from being exact, if there is one. */
  public Optional<Statement> uncovered() {
    return declarations.uncovered();
  }

  /** The predicates whose heads give an open variable more atoms, with ranges or without. */
  public Set<Signature> ranged() {
    return declarations.ranged();
  }

  @Override
  public void apply(Draft draft) {
    Statement.Kind kind = draft.statement().kind();
    if (usesStandIns
        && (kind == Statement.Kind.RULE
            || kind == Statement.Kind.COST
            || kind == Statement.Kind.SHOW)) {
      readStandIns(draft, Occurrence::readThere);
      if (!beliefsDerive) {
        boundBeliefs(draft);
      }
    }
    if (variableFree && kind == Statement.Kind.RULE) {
      declareAll(draft);
    } else {
      declarations.of(draft.statement()).forEach(draft::add);
    }
  }

  private void readStandIns(Draft draft, Predicate<Occurrence> chosen) {
    for (Occurrence occurrence : draft.rule().occurrences()) {
      if (chosen.test(occurrence)) {
        draft.rename(occurrence.atom(), ReservedNames.STAND_IN);
        withStandIns.addAll(occurrence.atom().signatures());
      }
    }
  }

  /**
   * The upper bound of a choice asks for no belief, but counts those that other rules ask for. The
   * choice itself has no element whose condition is only believed, so the bound is stated again.
   */
  private void boundBeliefs(Draft draft) {
    List<Literal> head = draft.rule().head();
    Aggregate choice = head.isEmpty() ? null : head.get(0).aggregate();
    if (choice != null
        && choice.hasGuards()
        && choice.isAntitone()
        && choice.elements().stream().anyMatch(element -> element.literals().size() > 1)) {
      Draft bound = new Draft(draft.statement(), draft.part());
      readStandIns(bound, each -> each.readThere() || each.owner().equals(head.get(0)));
      draft.add(TagEdit.boundsAsConstraint(bound));
    }
  }

  /** Without variables every atom that is read can be declared, and so no rule is dropped. */
  private void declareAll(Draft draft) {
    for (Occurrence occurrence : draft.rule().occurrences()) {
      Literal atom = occurrence.atom();
      if (!occurrence.derived() && declared.add(atom.core().text())) {
        for (Span tuple : atom.tuples()) {
          draft.add(Declaration.of(atom, tuple).text());
        }
      }
    }
  }

  private static List<Occurrence> believable(SourceRule rule) {
    List<Occurrence> found = new ArrayList<>(rule.occurrences());
    found.removeIf(occurrence -> !occurrence.readThere());
    return found;
  }

  /** The rules that make a stand-in true with its original. */
  @Override
  public String appendix() {
    StringBuilder rules = new StringBuilder();
    for (Signature signature : withStandIns) {
      String atom = ReservedNames.general(signature);
      rules.append(ReservedNames.STAND_IN.of(atom)).append(" :- ").append(atom).append(".\n");
    }
    for (String name : new TreeSet<>(demanded)) {
      Literal atom = Literal.plain(Span.lex(name, name));
      rules.append(Declaration.of(atom, atom.arguments()).text()).append('\n');
    }
    return rules.toString();
  }
}
