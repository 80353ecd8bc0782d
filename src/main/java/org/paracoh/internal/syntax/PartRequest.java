package org.paracoh.internal.syntax;

import java.util.List;
import org.paracoh.api.InputException;

/** A part that --part names, with its arguments as they are written. */
record PartRequest(String name, List<String> arguments) {
  static PartRequest parse(String text) {
    Span tokens = Span.lex("--part", text);
    Literal atom = Literal.plain(tokens);
    if (!tokens.isGroundTerm() || !atom.isPositiveAtom() || atom.nameIndex() > 0) {
      throw new InputException(
          "--part takes a name with ground arguments, such as 'step(3)', not '" + text + "'");
    }
    return new PartRequest(
        atom.name(), atom.arguments().split(Literal.COMMA).stream().map(Span::text).toList());
  }

  boolean fits(Part part) {
    return name.equals(part.name()) && arguments.size() == part.parameters().size();
  }
}
