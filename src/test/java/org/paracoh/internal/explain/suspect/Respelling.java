package org.paracoh.internal.explain.suspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.paracoh.internal.source.syntax.Aggregate;
import org.paracoh.internal.source.syntax.Bound;
import org.paracoh.internal.source.syntax.Comparison;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.Node;
import org.paracoh.internal.source.syntax.Relation;
import org.paracoh.internal.source.syntax.RuleParts;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Splice;
import org.paracoh.internal.source.syntax.Statement;

/** The same program with more parentheses, sums and products turned, and comparisons mirrored. */
final class Respelling {
  private final Random random;

  private Respelling(int seed) {
    random = new Random(seed * 7919L);
  }

  static String of(String program, int seed) {
    Respelling respelling = new Respelling(seed);
    StringBuilder text = new StringBuilder(program);
    new SourceFile("", program)
        .allStatements().stream()
            .filter(statement -> statement.kind() == Statement.Kind.RULE)
            .flatMap(statement -> RuleParts.literals(SourceRule.parse(statement)).stream())
            .flatMap(respelling::splices)
            .sorted(Comparator.comparingInt(splice -> -splice.start()))
            .forEach(splice -> text.replace(splice.start(), splice.end(), splice.text()));
    return text.toString();
  }

  private Stream<Splice> splices(Literal literal) {
    Optional<Comparison> comparison = Comparison.of(literal);
    Aggregate aggregate = literal.aggregate();
    if (comparison.isPresent()) {
      String one = term(comparison.get().subject());
      String other = term(comparison.get().object());
      Relation relation = comparison.get().relation();
      return Stream.of(
          Splice.of(
              literal.core(),
              random.nextBoolean()
                  ? one + " " + relation + " " + other
                  : other + " " + relation.mirrored() + " " + one));
    } else if (aggregate != null
        && Bound.of(aggregate).size() == 1
        && Bound.of(aggregate).get(0).sign().isPresent()
        && random.nextBoolean()) {
      Bound bound = Bound.of(aggregate).get(0);
      return Stream.of(
          bound.dropping(aggregate),
          bound.isLeft()
              ? Splice.after(aggregate.core(), " " + bound.relation() + " " + term(bound.term()))
              : Splice.before(
                  aggregate.core(), term(bound.term()) + " " + bound.relation().mirrored() + " "));
    }
    return (literal.isAtom() ? literal.terms().stream() : RuleParts.terms(literal))
        .map(each -> Splice.of(each.outer(), term(each)));
  }

  private String term(Node term) {
    String text = term.outer().text();
    if (term.kind() == Node.Kind.OPERATION && term.parts().size() == 2) {
      List<String> parts = new ArrayList<>();
      term.parts().forEach(part -> parts.add(part.isLeaf() ? term(part) : "(" + term(part) + ")"));
      if ((term.applies("+") || term.applies("*")) && random.nextBoolean()) {
        Collections.reverse(parts);
      }
      text = String.join(term.name(), parts);
    }
    return random.nextInt(3) == 0 ? "(" + text + ")" : text;
  }
}
