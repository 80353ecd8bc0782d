package org.paracoh.internal.source.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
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

  /** As in gringo, a constant hides the parameter of its name. */
  List<String> valuesIn(Part part, Set<String> constants) {
    List<String> names = part.parameters();
    return IntStream.range(0, names.size())
        .mapToObj(i -> constants.contains(names.get(i)) ? names.get(i) : arguments.get(i))
        .toList();
  }

  boolean fits(Part part) {
    return name.equals(part.name()) && arguments.size() == part.parameters().size();
  }
}
