package org.paracoh.internal.suspect;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.ground.GringoMessage;
import org.paracoh.internal.input.Text;
import org.paracoh.internal.syntax.Literal;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.syntax.Token;
import org.paracoh.internal.trace.Definitions;

/** gringo's remarks, each with the statement that it is about. */
final class Warnings {
  /** What gringo found. */
  enum Kind {
    UNDEFINED_PREDICATE,
    /** An operation or an interval has a name in it that is no constant. */
    UNDEFINED_CONSTANT,
    OTHER
  }

  record Warning(Statement statement, Kind kind, String message) {}

  private Warnings() {}

  static List<Warning> of(List<GringoMessage> remarks, Definitions definitions) {
    Set<Warning> warnings = new LinkedHashSet<>();
    for (GringoMessage remark : remarks) {
      definitions.source().grounded().stream()
          .filter(
              each ->
                  remark.file().equals(Optional.of(each.file()))
                      && each.start() <= remark.start()
                      && remark.start() < each.end())
          .filter(
              each ->
                  each.kind() != Statement.Kind.SHOW
                      && each.kind() != Statement.Kind.SCRIPT
                      && !each.file().name().equals(Demand.INPUT))
          .findFirst()
          .ifPresent(statement -> warnings.add(worded(remark, statement, definitions)));
    }
    return List.copyOf(warnings);
  }

  private static Warning worded(
      GringoMessage remark, Statement statement, Definitions definitions) {
    Span about =
        new Span(
            statement.tokens().tokens().stream()
                .filter(token -> token.start() >= remark.start() && token.end() <= remark.end())
                .toList());
    String said =
        remark
            .text()
            .replaceFirst("(?s)^.*?: (info|warning): ", "")
            .strip()
            .replaceAll("\\s+", " ");
    Literal atom = Literal.plain(about);
    if (said.startsWith("atom does not occur") && atom.isAtom()) {
      return new Warning(
          statement,
          Kind.UNDEFINED_PREDICATE,
          "no rule or fact derives " + atom.signatures().iterator().next());
    }
    if (said.startsWith("interval undefined") || said.startsWith("operation undefined")) {
      Optional<String> name =
          IntStream.range(0, about.size())
              .filter(i -> about.has(i, Token.Kind.NAME) && !about.has(i + 1, "("))
              .mapToObj(i -> about.get(i).text())
              .filter(word -> definitions.constants().text(word).isEmpty())
              .findFirst();
      String undefined = Text.fromBytes(about.text()) + " is undefined";
      return name.map(
              word ->
                  new Warning(
                      statement,
                      Kind.UNDEFINED_CONSTANT,
                      undefined + "; " + word + " needs a value, from -c or #const"))
          .orElseGet(
              () ->
                  new Warning(
                      statement,
                      Kind.OTHER,
                      undefined + " for some values, and gringo drops those instances"));
    }
    return new Warning(statement, Kind.OTHER, said);
  }
}
