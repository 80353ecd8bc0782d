package org.paracoh.internal.explain.relax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paracoh.api.Edit;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;
import org.paracoh.internal.source.term.Unevaluable;

/**
 * Writes statements anew without some of their facts, and keeps as much of their text as it can.
 */
final class FactRemoval {
  private final Definitions definitions;
  private final SourceRule rule;
  private final List<Symbol> removed;

  private FactRemoval(Definitions definitions, Statement statement, List<Symbol> removed) {
    this.definitions = definitions;
    this.removed = removed;
    rule = SourceRule.parse(statement);
  }

  /** One edit for each statement that states one of the facts; none at all if one is not found. */
  static List<Edit> edits(List<String> facts, Definitions definitions) {
    try {
      List<Symbol> removed = facts.stream().map(Symbol::parse).toList();
      boolean computed =
          removed.stream()
              .map(Symbol::name)
              .distinct()
              .flatMap(name -> definitions.factsNamed(name).stream())
              .anyMatch(each -> each.text().contains("@") && each.tokens().contains("@"));
      if (computed || removed.stream().map(definitions::stating).anyMatch(List::isEmpty)) {
        return List.of();
      }
      Map<Statement, List<Symbol>> stated = new LinkedHashMap<>();
      for (Symbol atom : removed) {
        definitions
            .stating(atom)
            .forEach(each -> stated.computeIfAbsent(each, unused -> new ArrayList<>()).add(atom));
      }
      return stated.keySet().stream()
          .sorted(Comparator.comparingInt(Statement::start))
          .map(
              each ->
                  new Edit(
                      each.place(),
                      new FactRemoval(definitions, each, requireNonNull(stated.get(each))).rest()))
          .toList();
    } catch (Unevaluable e) {
      return List.of();
    }
  }

  /**
   * A pool of argument lists keeps its layout, and a single one becomes as many facts as it takes.
   */
  private String rest() {
    Literal atom = rule.head().get(0);
    List<Span> tuples = atom.tuples();
    List<List<String>> kept = tuples.stream().map(tuple -> kept(atom, tuple)).toList();
    int last = IntStream.range(0, kept.size()).filter(i -> !kept.get(i).isEmpty()).max().orElse(-1);
    if (last < 0 || tuples.size() == 1 || tuples.stream().anyMatch(Span::isEmpty)) {
      return kept.stream()
          .flatMap(List::stream)
          .map(list -> atom.name() + (list.isEmpty() ? "." : "(" + list + ")."))
          .collect(Collectors.joining(" "));
    }
    List<Splice> splices = new ArrayList<>();
    for (int i = 0; i < tuples.size(); i++) {
      String lists = String.join("; ", kept.get(i));
      if (!lists.equals(text(tuples.get(i)))) {
        splices.add(Splice.of(tuples.get(i), Text.toBytes(lists)));
      }
      if (lists.isEmpty()) {
        int before = i < last ? i : i - 1;
        splices.add(
            withoutSeparator(atom, tuples.get(before).end(), tuples.get(before + 1).start()));
      }
    }
    String spliced = Splice.apply(rule.statement(), splices);
    return Text.fromBytes(spliced.replaceAll("\n[ \t]+(?=\n)|[ \t]+(?=\n)", ""));
  }

  /** The blanks around it go too, unless a line ends among them, as after a comment. */
  private Splice withoutSeparator(Literal atom, int from, int to) {
    return rule.statement().file().text().substring(from, to).matches("(?s).*[%\n].*")
        ? Splice.of(
            atom.whole().tokens().stream()
                .filter(token -> token.start() >= from)
                .findFirst()
                .orElseThrow(),
            "")
        : new Splice(from, to, "");
  }

  /** The argument lists that stand for what is left of one. */
  private List<String> kept(Literal atom, Span tuple) {
    List<Span> arguments = tuple.split(Literal.COMMA);
    List<List<Symbol>> values = arguments.stream().map(this::values).toList();
    List<List<Symbol>> holes =
        removed.stream()
            .filter(each -> each.signature().equals(atom.signature(tuple)))
            .map(Symbol::arguments)
            .filter(
                hole ->
                    IntStream.range(0, hole.size())
                        .allMatch(i -> values.get(i).contains(hole.get(i))))
            .toList();
    return holes.isEmpty() ? List.of(text(tuple)) : around(holes, arguments, values, 0);
  }

  /** The argument lists from one position on that leave out the holes, which agree before it. */
  private List<String> around(
      List<List<Symbol>> holes, List<Span> arguments, List<List<Symbol>> values, int at) {
    if (at == arguments.size()) {
      return List.of();
    }
    Map<Symbol, List<List<Symbol>>> byValue = new TreeMap<>();
    holes.forEach(
        hole -> byValue.computeIfAbsent(hole.get(at), unused -> new ArrayList<>()).add(hole));
    Span argument = arguments.get(at);
    List<String> lists = new ArrayList<>();
    List<Symbol> others =
        values.get(at).stream().filter(each -> !byValue.containsKey(each)).toList();
    if (!others.isEmpty()) {
      List<String> pieces = pieces(others, argument);
      StringJoiner list = new StringJoiner(",");
      String pool = String.join(";", pieces);
      list.add(pieces.size() == 1 || arguments.size() == 1 ? pool : "(" + pool + ")");
      arguments.subList(at + 1, arguments.size()).forEach(later -> list.add(text(later)));
      lists.add(list.toString());
    }
    byValue.forEach(
        (value, within) -> {
          String first = values.get(at).size() == 1 ? text(argument) : value.toString();
          around(within, arguments, values, at + 1).forEach(rest -> lists.add(first + "," + rest));
        });
    return lists;
  }

  /** Runs of numbers become intervals, if the argument had any. An end such as n keeps its name. */
  private List<String> pieces(List<Symbol> values, Span argument) {
    Map<Symbol, String> spellings = new HashMap<>();
    List<Span> ends = argument.split(Set.of(".."));
    for (Span end : ends.size() == 2 ? ends : List.<Span>of()) {
      if (values(end).size() == 1) {
        spellings.put(values(end).get(0), text(end));
      }
    }
    List<String> pieces = new ArrayList<>();
    for (int first = 0, last = 0; first < values.size(); first = ++last) {
      while (argument.contains("..")
          && last + 1 < values.size()
          && values.get(last).isNumber()
          && values.get(last + 1).equals(Symbol.of(values.get(last).number() + 1))) {
        last++;
      }
      pieces.add(
          Stream.of(values.get(first), values.get(last))
              .distinct()
              .map(value -> spellings.getOrDefault(value, value.toString()))
              .collect(Collectors.joining("..")));
    }
    return pieces;
  }

  private List<Symbol> values(Span term) {
    Literal wrapped = Literal.plain(Span.lex("", "p(" + text(term) + ")"));
    return definitions.stated(rule, wrapped).stream()
        .map(atom -> atom.arguments().get(0))
        .distinct()
        .toList();
  }

  private static String text(Span span) {
    return Text.fromBytes(span.text());
  }
}
