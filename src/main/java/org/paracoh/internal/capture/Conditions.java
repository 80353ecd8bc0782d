package org.paracoh.internal.capture;

import java.util.List;
import java.util.Set;
import org.apache.commons.text.WordUtils;
import org.paracoh.internal.source.syntax.Literal;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.Span;
import org.paracoh.internal.source.syntax.Token;

/** Adds a literal to the text of a statement, where it binds a variable that stands in it. */
final class Conditions {
  private static final Set<String> NECKS = Set.of(":-", ":~");
  private static final Set<String> SEMICOLON = Set.of(";");

  private Conditions() {}

  /** The text has one UTF-8 byte in each char, here and below. */
  static Span tokens(String statement) {
    return Span.lex(new SourceFile("", statement));
  }

  /** A variable that is named after a word, and is not yet in the statement. */
  static String newVariable(String word, String statement) {
    Set<String> used = tokens(statement).variables();
    String stem = WordUtils.capitalize(word.replaceFirst("^[_']+", ""));
    String name = stem;
    for (int count = 2; used.contains(name); count++) {
      name = stem + count;
    }
    return name;
  }

  /** For a variable that is to have one value in the whole statement. */
  static String addGlobal(String statement, String literal) {
    Span all = beforePeriod(statement);
    if (!all.get(0).text().matches("#m(in|ax)imi[sz]e")) {
      return addToBody(statement, all, literal);
    }
    String text = statement;
    List<Span> elements = all.slice(2, all.size() - 1).split(SEMICOLON);
    for (int i = elements.size() - 1; i >= 0; i--) {
      text = addToCondition(text, elements.get(i), 1, literal);
    }
    return text;
  }

  /** For the variable at this offset, in the innermost element or conditional literal around it. */
  static String addAt(String statement, int offset, String literal) {
    Span all = beforePeriod(statement);
    int neck = neck(all);
    boolean inHead = !isDirective(all) && covers(all.slice(0, neck), offset);
    Span side = inHead ? all.slice(0, neck) : neck == all.size() ? all : all.from(neck + 1);
    for (Span group : side.split(inHead ? Set.of(";", "|") : SEMICOLON)) {
      int colon = group.find(Literal.COLON);
      for (Span part : group.slice(0, colon).split(Literal.COMMA)) {
        int open = part.find(Set.of("{"));
        for (Span element : part.slice(open + 1, part.find(Set.of("}"))).split(SEMICOLON)) {
          if (covers(element, offset)) {
            boolean hasTuple = inHead && part.has(open - 1, Token.Kind.KEYWORD);
            return addToCondition(statement, element, hasTuple ? 2 : 1, literal);
          }
        }
        boolean conditional = colon < group.size() && part.end() == group.get(colon - 1).end();
        if (conditional && part.start() <= offset && offset < group.end()) {
          return addToCondition(statement, group, 1, literal);
        }
      }
    }
    return addToBody(statement, all, literal);
  }

  private static String addToBody(String statement, Span all, String literal) {
    int neck = neck(all);
    Span body = all.from(neck + 1);
    String separator =
        neck == all.size()
            ? (isDirective(all) ? " : " : " :- ")
            : body.isEmpty() ? " " : body.find(Literal.COLON) < body.size() ? "; " : ", ";
    return inserted(statement, all.end(), separator + literal);
  }

  /** {@code colons} is how many stand before the condition. */
  private static String addToCondition(String statement, Span owner, int colons, String literal) {
    List<Span> parts = owner.split(Literal.COLON);
    String separator = parts.size() <= colons ? " : " : parts.get(colons).isEmpty() ? " " : ", ";
    return inserted(statement, owner.end(), separator + literal);
  }

  private static int neck(Span all) {
    return all.find(isDirective(all) ? Literal.COLON : NECKS);
  }

  private static boolean isDirective(Span all) {
    return all.get(0).text().matches("#(show|external|heuristic|project|edge|m(in|ax)imi[sz]e)");
  }

  private static Span beforePeriod(String statement) {
    Span tokens = tokens(statement);
    return tokens.slice(0, tokens.find(Set.of(".")));
  }

  private static boolean covers(Span span, int offset) {
    return !span.isEmpty() && span.start() <= offset && offset < span.end();
  }

  private static String inserted(String text, int offset, String addition) {
    return text.substring(0, offset) + addition + text.substring(offset);
  }
}
