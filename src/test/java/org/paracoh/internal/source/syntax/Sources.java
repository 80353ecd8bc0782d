package org.paracoh.internal.source.syntax;

import java.util.List;
import org.paracoh.internal.program.Text;

/** Makes syntax objects from text. */
final class Sources {
  private Sources() {}

  static SourceFile file(String text) {
    return new SourceFile("p.lp", Text.toBytes(text));
  }

  static List<Statement> scan(String text) {
    return StatementScanner.scan(file(text));
  }

  static SourceRule rule(String text) {
    return SourceRule.parse(scan(text).get(0));
  }

  static List<String> texts(List<Literal> literals) {
    return literals.stream().map(literal -> literal.whole().text()).toList();
  }
}
