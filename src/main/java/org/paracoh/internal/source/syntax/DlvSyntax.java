package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.Text;

/**
 * Finds what DLV and ASP-Core-2 take and clingo does not, in a file that gringo has rejected. Its
 * own errors for these name a later token, or the end of the file.
 */
public final class DlvSyntax {
  /** As many as gringo prints errors. */
  private static final int MOST_FINDINGS = 20;

  private static final Map<String, String> BUILT_INS =
      Map.of(
          "#int",
              "X = 0..maxint for #int(X), with #const maxint = N., and X = A..B for #int(A,B,X)",
          "#maxint", "#const maxint = N. to set it, and maxint to read it",
          "#succ", "Y = X+1 for #succ(X,Y)",
          "#prec", "Y = X-1 for #prec(X,Y)",
          "#mod", "Z = X\\Y for #mod(X,Y,Z)",
          "#absdiff", "Z = |X-Y| for #absdiff(X,Y,Z)");

  /**
   * The text from {@code start} to {@code end}, and what to write there.
   *
   * @param from with {@code to}, the offsets between which it accounts for gringo's errors
   */
  public record Finding(int start, int end, String advice, int from, int to) {
    public boolean accountsFor(int offset) {
      return from <= offset && offset <= to;
    }
  }

  private DlvSyntax() {}

  /**
   * In the order of the text.
   *
   * @param confirmed whether gringo saw an error there; not asked of what a banner hid from it
   */
  public static List<Finding> in(SourceFile rejected, Predicate<Finding> confirmed) {
    List<Finding> found = new ArrayList<>();
    try {
      SourceFile file = withoutBanners(rejected, found);
      int hidden = found.isEmpty() ? Integer.MAX_VALUE : found.get(0).start();
      for (Statement statement : StatementScanner.scan(file)) {
        in(statement).stream()
            .filter(finding -> finding.start() > hidden || confirmed.test(finding))
            .forEach(found::add);
      }
    } catch (InputException e) {
      // A banner hid text that cannot be read. It is reported once the banner is mended.
    }
    return found.stream()
        .sorted(Comparator.comparingInt(Finding::start))
        .limit(MOST_FINDINGS)
        .toList();
  }

  /** Turns each block comment that is never closed into the line comment that DLV takes it for. */
  private static SourceFile withoutBanners(SourceFile rejected, List<Finding> found) {
    SourceFile file = rejected;
    int end = file.text().length();
    for (OptionalInt open = StatementScanner.unclosedComment(file);
        open.isPresent() && found.size() < MOST_FINDINGS;
        open = StatementScanner.unclosedComment(file)) {
      int at = open.getAsInt();
      found.add(
          new Finding(
              at,
              at + 2,
              "%* opens a block comment in clingo, and no *% closes it; for a banner or a line comment, put a space after the %",
              end,
              end));
      file =
          new SourceFile(
              file.name(), new StringBuilder(file.text()).replace(at + 1, at + 2, " ").toString());
    }
    return file;
  }

  private static List<Finding> in(Statement statement) {
    if (statement.kind() == Statement.Kind.SCRIPT) {
      return List.of();
    }
    List<Finding> found = new ArrayList<>();
    // gringo may notice only at the first token of the next statement.
    int next = startOfNext(statement);
    Span rest = statement.tokens();
    for (int i = 0; i < rest.size(); i++) {
      Token token = rest.get(i);
      Optional<String> advice = advice(rest, i);
      advice.ifPresent(
          text ->
              found.add(new Finding(token.start(), token.end(), text, statement.start(), next)));
      if (advice.isPresent() && token.is("?")) {
        // A query has no period, so another statement may follow.
        rest = rest.from(i + 1);
        i = -1;
      }
    }
    if (rest.has(0, ":~") && statement.kind() == Statement.Kind.COST) {
      weight(statement, rest)
          .ifPresent(
              text ->
                  found.add(
                      new Finding(
                          statement.start(), statement.end(), text, statement.start(), next)));
    }
    return found;
  }

  private static int startOfNext(Statement statement) {
    Lexer lexer = new Lexer(statement.file(), statement.end());
    lexer.skipBlanks();
    return lexer.position();
  }

  private static Optional<String> advice(Span tokens, int at) {
    Token token = tokens.get(at);
    if (BUILT_INS.containsKey(token.text())) {
      return Optional.of(
          token.text() + " is DLV's; in clingo, write " + BUILT_INS.get(token.text()));
    }
    boolean afterAtom = tokens.has(at - 1, Token.Kind.NAME) || tokens.has(at - 1, ")");
    boolean beforeAtom = tokens.has(at + 1, Token.Kind.NAME) || tokens.has(at + 1, "-");
    if (token.is("v") && afterAtom && beforeAtom) {
      return Optional.of("v is DLV's disjunction; in clingo, write | or ; instead");
    }
    return token.is("?") && afterAtom && isOutsideBrackets(tokens, at)
        ? query(tokens.slice(0, at))
        : Optional.empty();
  }

  private static boolean isOutsideBrackets(Span tokens, int at) {
    int depth = 0;
    for (Token token : tokens.slice(0, at).tokens()) {
      depth += token.is("(") || token.is("{") ? 1 : token.is(")") || token.is("}") ? -1 : 0;
    }
    return depth == 0;
  }

  private static Optional<String> query(Span body) {
    boolean startsAsLiteral =
        body.has(0, Token.Kind.NAME) || body.has(0, "-") || body.has(0, "not");
    if (!startsAsLiteral || body.contains(":-")) {
      return Optional.empty();
    }
    String text = Text.fromBytes(body.text());
    boolean oneAtom =
        body.split(Set.of(",")).size() == 1
            && !body.has(0, "not")
            && !body.contains(Token.Kind.ANONYMOUS);
    String variables = String.join(",", body.variables());
    String shown = oneAtom ? text : variables.isEmpty() ? "yes" : "answer(" + variables + ")";
    return Optional.of(
        text
            + "? is a query of DLV and ASP-Core-2; in clingo, write #show. #show "
            + shown
            + " : "
            + text
            + ". and run with --enum-mode=cautious or --enum-mode=brave");
  }

  /** DLV counts each instance of a weak constraint, and clingo each distinct tuple. */
  private static Optional<String> weight(Statement weak, Span body) {
    String trailer = weak.file().text().substring(body.end(), weak.end());
    Span tokens = Span.lex(weak.file().name(), Text.fromBytes(trailer)).from(1);
    Span inside = tokens.slice(1, tokens.size() - 1);
    int colon = inside.find(Set.of(":"));
    if (!tokens.isEmpty() && colon == inside.size()) {
      return Optional.empty();
    }
    return Optional.of(
        (tokens.isEmpty() ? "a weak constraint without a weight" : "[weight:level]")
            + " is DLV's; in clingo, write ["
            + orOne(inside.slice(0, colon))
            + "@"
            + orOne(inside.from(colon + 1))
            + ", TERMS], with a name and the variables as TERMS, so that each instance counts");
  }

  private static String orOne(Span term) {
    return term.isEmpty() ? "1" : Text.fromBytes(term.text());
  }
}
