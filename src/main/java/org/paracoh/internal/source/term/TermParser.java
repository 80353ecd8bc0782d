package org.paracoh.internal.source.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Span;

/** Makes a term that can be evaluated from tokens, with the constants filled in. */
public final class TermParser {
  private TermParser() {}

  public static Term parse(Span tokens, Function<String, Term> constants) {
    return of(Node.of(tokens), constants);
  }

  private static Term of(Node node, Function<String, Term> constants) {
    String name = node.name();
    List<Term> parts = new ArrayList<>(node.parts().size());
    for (Node part : node.parts()) {
      parts.add(of(part, constants));
    }
    return switch (node.kind()) {
      case NUMBER -> new Term.Value(Symbol.of(node.number()));
      case STRING -> new Term.Value(Symbol.string(Text.fromBytes(name)));
      case VARIABLE -> new Term.Variable(name);
      case ANONYMOUS -> new Term.Wildcard();
      case EXTREME -> new Term.Value(name.startsWith("#inf") ? Symbol.INFIMUM : Symbol.SUPREMUM);
      case NAME, FUNCTION ->
          parts.isEmpty() ? constants.apply(name) : new Term.Compound(name, parts);
      case OPERATION -> new Term.Operation(name, parts);
      case POOL -> new Term.Pool(parts);
      case CALL, UNREAD -> throw new Unevaluable();
    };
  }
}
