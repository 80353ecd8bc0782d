package org.paracoh.internal.diagnose.trace;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.paracoh.internal.ground.GringoMessage;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;

/**
 * gringo's remarks, each with the statement that it is about, in words that say no more than it.
 */
public final class Warnings {
  /** {@code missing} is the predicate of an atom that no head fits. */
  public record Warning(Statement statement, String message, Optional<Signature> missing) {}

  private Warnings() {}

  /** gringo takes a bound without a value in silence, so such bounds in {@code close} are added. */
  public static List<Warning> of(
      List<GringoMessage> remarks, List<Statement> close, Definitions definitions) {
    Set<Warning> warnings = new LinkedHashSet<>();
    for (GringoMessage remark : remarks) {
      definitions.source().grounded().stream()
          .filter(
              each ->
                  remark.file().equals(Optional.of(each.file()))
                      && each.start() <= remark.start()
                      && remark.start() < each.end())
          .filter(
              each -> each.kind() != Statement.Kind.SHOW && each.kind() != Statement.Kind.SCRIPT)
          .findFirst()
          .ifPresent(statement -> warnings.add(worded(remark, statement, definitions)));
    }
    Set<String> unset = new HashSet<>();
    warnings.forEach(each -> unset.addAll(definitions.unsetConstants(each.statement())));
    for (Statement statement : close) {
      definitions.unsetConstants(statement).stream()
          .filter(unset::add)
          .forEach(
              name -> warnings.add(new Warning(statement, needsValue(name), Optional.empty())));
    }
    return List.copyOf(warnings);
  }

  private static String needsValue(String name) {
    return name + " needs a value, from -c or #const";
  }

  private static Warning worded(
      GringoMessage remark, Statement statement, Definitions definitions) {
    Span about =
        new Span(
            statement.tokens().tokens().stream()
                .filter(token -> token.start() >= remark.start() && token.end() <= remark.end())
                .toList());
    String text = Text.fromBytes(about.text());
    String said =
        remark
            .text()
            .replaceFirst("(?s)^.*?: (info|warning): ", "")
            .strip()
            .replaceAll("\\s+", " ");
    Literal atom = Literal.plain(about);
    if (said.startsWith("atom does not occur") && atom.isAtom()) {
      // With a pool, the remark is about one alternative, which only gringo's own words name.
      Signature predicate = RuleParts.predicate(atom);
      String message =
          about.contains(";")
              ? said
              : definitions.defines(predicate)
                  ? "no head of a rule or fact fits " + text
                  : "no rule or fact derives " + predicate;
      return new Warning(statement, message, Optional.of(predicate));
    }
    if (said.startsWith("interval undefined") || said.startsWith("operation undefined")) {
      said =
          definitions.unsetConstants(statement).stream()
              .filter(name -> about.contains(name))
              .findFirst()
              .map(name -> text + " is undefined; " + needsValue(name))
              .orElse(text + " is undefined for some values, and gringo drops those instances");
    }
    return new Warning(statement, said, Optional.empty());
  }
}
