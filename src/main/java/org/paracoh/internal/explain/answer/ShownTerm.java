package org.paracoh.internal.explain.answer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.internal.ground.edit.TermNames;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Statement;

/**
 * A statement "#show TERM : BODY". clingo prints its terms among the atoms.
 *
 * @param fixed the predicates of the term, if it is written like an atom
 */
record ShownTerm(Place place, Literal term, String body, Set<Signature> fixed) {
  /** Once for each time that its part is grounded. */
  static List<ShownTerm> in(SourceProgram program, Options options) {
    Set<String> constants = SourceProgram.constants(program.statements().stream(), options);
    List<ShownTerm> all = new ArrayList<>();
    for (SourceProgram.Piece piece : program.pieces()) {
      for (Statement show : piece.grounded() ? piece.statements() : List.<Statement>of()) {
        if (show.kind() == Statement.Kind.SHOW
            && show.tokens().size() > 1
            && show.shownPredicate().isEmpty()) {
          all.add(of(show, piece, constants));
        }
      }
    }
    return all;
  }

  private static ShownTerm of(Statement show, SourceProgram.Piece piece, Set<String> constants) {
    Map<String, String> values = new HashMap<>();
    List<String> arguments = piece.arguments().orElse(List.of());
    for (int i = 0; i < arguments.size(); i++) {
      values.put(piece.part().parameters().get(i), "(" + arguments.get(i) + ")");
    }
    Span tokens = Span.lex(new SourceFile("", TermNames.rename(show.text(), values)));
    Span rest = tokens.slice(1, tokens.size() - 1);
    int colon = rest.find(Literal.COLON);
    Literal term = Literal.plain(rest.slice(0, colon));
    boolean likeAnAtom =
        term.isPositiveAtom()
            && !(term.arguments().isEmpty() && constants.contains(term.name().replace("-", "")));
    return new ShownTerm(
        show.place(),
        term,
        colon + 1 < rest.size() ? Text.fromBytes(rest.from(colon + 1).text()) : "#true",
        likeAnAtom ? term.signatures() : Set.of());
  }

  boolean spells(Shape shape) {
    return fixed.contains(shape.predicate());
  }

  /** Whether only grounding can tell if it has this shape, as for a variable. */
  boolean mayYield(Shape shape) {
    Span text = term.core();
    boolean tuple =
        text.has(0, "(")
            && text.find(Set.of(")")) == text.size() - 1
            && text.slice(1, text.size() - 1).split(Set.of(";")).stream()
                .allMatch(each -> each.find(Literal.COMMA) < each.size());
    return fixed.isEmpty() && !(tuple && shape.isNamed());
  }

  /** Rules that derive an atom of this name from each of its terms that has the shape. */
  List<String> rules(Shape shape, String name) {
    if (spells(shape)) {
      return term.tuples().stream()
          .filter(tuple -> term.signature(tuple).equals(shape.predicate()))
          .map(tuple -> tuple.isEmpty() ? name : name + "(" + Text.fromBytes(tuple.text()) + ")")
          .map(head -> head + " :- " + body + ".")
          .toList();
    }
    List<String> variables = shape.variables("_Part");
    String match = shape.match(variables, Text.fromBytes(term.core().text()));
    return mayYield(shape)
        ? List.of(Shape.atom(name, variables) + " :- " + match + "; " + body + ".")
        : List.of();
  }
}
