package org.paracoh.internal.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Term;
import org.paracoh.internal.source.term.TermParser;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * A statement never sees the atoms of a later ground call, but in one plain run it does. This finds
 * where that could make a difference.
 */
final class GroundingOrder {
  /** An atom of an instance of a statement, with {@link Symbol#ANY} for what is not known. */
  private record Use(Symbol atom, int time, Statement statement) {}

  private final Set<String> constants;
  private final List<Use> reads = new ArrayList<>();
  private final Map<Signature, List<Use>> heads = new HashMap<>();

  private GroundingOrder(Set<String> constants) {
    this.constants = constants;
  }

  /** Says which statement may have missed which atoms. {@code folder} is that of the copies. */
  static Optional<String> doubt(Replay replay, String folder) {
    long groundCalls =
        replay
            .sections()
            .flatMap(section -> section.instances().values().stream())
            .map(Replay.Times::first)
            .distinct()
            .count();
    if (groundCalls < 2) {
      return Optional.empty();
    }
    GroundingOrder order = new GroundingOrder(replay.constants());
    replay.sections().forEach(order::note);
    return order.reads.stream()
        .filter(order::missesAtoms)
        .findFirst()
        .map(
            read ->
                String.format(
                    Locale.ROOT,
                    "%s/%s:%d reads %s, but was grounded before some of its atoms were",
                    folder,
                    read.statement().file().name(),
                    read.statement().place().line(),
                    read.atom().signature()));
  }

  /** An external that is declared in time stands for the later definition. */
  private boolean missesAtoms(Use read) {
    List<Use> fitting =
        heads.getOrDefault(read.atom().signature(), List.of()).stream()
            .filter(head -> mayEqual(head.atom(), read.atom()))
            .toList();
    List<Use> declared =
        fitting.stream().filter(head -> isExternal(head) && head.time() <= read.time()).toList();
    return fitting.stream()
        .filter(head -> head.time() > read.time())
        .anyMatch(
            head ->
                isExternal(head)
                    || declared.stream().noneMatch(each -> mayEqual(each.atom(), head.atom())));
  }

  private static boolean isExternal(Use head) {
    return head.statement().kind() == Statement.Kind.EXTERNAL;
  }

  private void note(Replay.Section section) {
    for (Statement statement : section.statements()) {
      boolean matters =
          switch (statement.kind()) {
            case RULE, THEORY_RULE, EXTERNAL, EDGE -> true;
            default -> false;
          };
      for (Occurrence each :
          matters ? SourceRule.parse(statement).occurrences() : List.<Occurrence>of()) {
        section
            .instances()
            .forEach(
                (arguments, times) ->
                    note(each, section.values(arguments, constants), times, statement));
      }
    }
  }

  private void note(
      Occurrence occurrence, Map<String, String> values, Replay.Times times, Statement statement) {
    Literal atom = occurrence.atom();
    for (Span tuple : atom.tuples()) {
      Symbol pattern =
          Symbol.of(
              atom.name(),
              tuple.split(Literal.COMMA).stream().map(each -> pattern(each, values)).toList());
      if (occurrence.derived()) {
        heads
            .computeIfAbsent(pattern.signature(), unused -> new ArrayList<>())
            .add(new Use(pattern, times.first(), statement));
      } else {
        // Grounding it again adds the instances that were missing, but takes none back.
        boolean catchesUp = occurrence.owner().isSimple() && !occurrence.readThere();
        reads.add(new Use(pattern, catchesUp ? times.last() : times.first(), statement));
      }
    }
  }

  private Symbol pattern(Span term, Map<String, String> values) {
    try {
      return pattern(
          TermParser.parse(
              term,
              name ->
                  constants.contains(name)
                      ? new Term.Wildcard()
                      : new Term.Value(
                          values.containsKey(name)
                              ? Symbol.parse(Text.fromBytes(values.get(name)))
                              : Symbol.of(name, List.of()))));
    } catch (Unevaluable e) {
      return Symbol.ANY;
    }
  }

  private static Symbol pattern(Term term) {
    if (term instanceof Term.Compound compound) {
      return Symbol.of(
          compound.name(), term.parts().stream().map(GroundingOrder::pattern).toList());
    }
    List<Symbol> values = term.isBound(Bindings.NONE) ? term.values(Bindings.NONE) : List.of();
    return values.size() == 1 ? values.get(0) : Symbol.ANY;
  }

  private static boolean mayEqual(Symbol one, Symbol other) {
    if (one.equals(Symbol.ANY) || other.equals(Symbol.ANY)) {
      return true;
    }
    boolean alike =
        one.number() == other.number()
            && one.name().equals(other.name())
            && one.arguments().size() == other.arguments().size();
    for (int i = 0; alike && i < one.arguments().size(); i++) {
      alike = mayEqual(one.arguments().get(i), other.arguments().get(i));
    }
    return alike;
  }
}
