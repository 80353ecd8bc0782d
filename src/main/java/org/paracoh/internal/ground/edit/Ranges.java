package org.paracoh.internal.ground.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.Token;

/**
 * Lets a place that nothing else binds, as in {@code not p(X,_)}, range over what the heads of its
 * predicate could yield.
 *
 * <p>A variable of such a head takes each value that any one of its positive atoms could have
 * there. These values are the arguments of false externals, so gringo works them out.
 */
final class Ranges {
  /** A variable of a head. If the head builds terms from it, it must not be fed by that head. */
  private record Lookup(int head, String variable, boolean builds) {}

  private final Heads heads;
  private final Optional<ReservedNames.Twin> twin;
  private final Map<Lookup, Integer> numbers = new HashMap<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final Map<Statement, Set<String>> additions = new LinkedHashMap<>();

  Ranges(SourceProgram source, Optional<ReservedNames.Twin> twin) {
    heads = new Heads(source);
    this.twin = twin;
  }

  /**
   * A declaration for each head that fits. An open variable with a name, as in an aggregate, takes
   * only the heads that cannot make the grounding much larger than their own rules do.
   */
  List<Declaration> close(Declaration open) {
    List<Span> arguments = open.tuple().split(Literal.COMMA);
    List<Declaration> closed = new ArrayList<>();
    for (Heads.Head head : heads.of(open.atom().signature(open.tuple()))) {
      HeadMatch.of(
              arguments,
              term -> open.isOpen(term) ? HeadMatch.Role.OPEN : HeadMatch.Role.KNOWN,
              head)
          .filter(match -> open.open().isEmpty() || (!match.builds() && match.losesNoTie()))
          .ifPresent(match -> closed.add(open.closedBy(literals(match, open::spelling))));
    }
    while (!waiting.isEmpty()) {
      waiting.remove().run();
    }
    return closed;
  }

  private List<String> literals(HeadMatch match, Function<Token, String> own) {
    Heads.Head head = match.head();
    List<String> literals = new ArrayList<>(match.literals(own));
    for (String variable : match.lookedUp()) {
      Lookup lookup = new Lookup(head.number(), variable, match.builds());
      if (numbers.putIfAbsent(lookup, numbers.size()) == null) {
        waiting.add(() -> define(lookup, head));
      }
      literals.add(value(lookup, HeadMatch.spelling(variable)));
    }
    if (!head.parameters().isEmpty()) {
      String part = ReservedNames.RANGE + "part" + head.number() + ",";
      add(head, part + String.join(",", head.parameters()) + ")", List.of());
      literals.add(
          head.parameters().stream()
              .map(HeadMatch::parameter)
              .collect(Collectors.joining(",", part, ")")));
    }
    return literals;
  }

  private String value(Lookup lookup, String variable) {
    return ReservedNames.RANGE + numbers.get(lookup) + "," + variable + ")";
  }

  private void define(Lookup lookup, Heads.Head head) {
    String variable = lookup.variable();
    String value = value(lookup, variable);
    List<HeadMatch.Binder> binders = HeadMatch.binders(head, variable);
    if (binders.stream().noneMatch(binder -> heads.hasValues(binder.signature()))) {
      add(head, value, List.of(variable + " = (" + String.join(";", heads.someConstants()) + ")"));
    }
    for (HeadMatch.Binder binder : binders) {
      Span term = binder.arguments().get(binder.index());
      boolean recursive = heads.dependsOn(binder.signature(), head.signature());
      if (recursive && (lookup.builds() || term.size() > 1)) {
        continue;
      }
      String atom = binder.alone();
      add(head, value, List.of(atom));
      twin.ifPresent(prefixes -> add(head, value, List.of(prefixes.of(atom))));
      for (Heads.Head other : heads.of(binder.signature())) {
        HeadMatch.of(
                binder.arguments(),
                each ->
                    each.contains(variable)
                            && each.start() >= term.start()
                            && each.end() <= term.end()
                        ? HeadMatch.Role.OPEN
                        : HeadMatch.Role.IGNORED,
                other)
            .ifPresent(match -> add(head, value, literals(match, Token::text)));
      }
    }
  }

  private void add(Heads.Head head, String atom, List<String> condition) {
    additions
        .computeIfAbsent(head.rule().statement(), unused -> new LinkedHashSet<>())
        .add(Declaration.external(atom, condition));
  }

  /** What must stand beside each rule, in its part. A statement that gringo finds unsafe may go. */
  Map<Statement, Set<String>> additions() {
    return additions;
  }
}
