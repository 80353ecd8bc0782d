package org.paracoh.internal.source.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.InputException;

/** Finds the statements of a file, and the constructs in them that have no meaning here. */
public final class StatementScanner {
  private static final Set<String> BEFORE_LITERAL = Set.of("", ":-", ":~", ",", ";", ":", "not");
  private static final Set<String> MAY_TRAIL = Set.of(":~", "#external", "#const", "#heuristic");

  private static final Map<String, String> FOREIGN =
      Map.of(
          "&",
          "a theory atom",
          "#theory",
          "a #theory definition",
          "#edge",
          "an #edge statement",
          "$",
          "a CSP constraint",
          "#disjoint",
          "a CSP constraint");

  /** Marks the predicates and variables that edits add to a program. */
  public static final String RESERVED = "_paracoh";

  private final SourceFile file;
  private final Lexer lexer;
  private @Nullable Token foreign;

  private StatementScanner(SourceFile file, int start) {
    this.file = file;
    lexer = new Lexer(file, start);
  }

  /** Every statement but the plain facts, which only cost a scan. */
  public static List<Statement> scan(SourceFile file) {
    List<Statement> statements = new ArrayList<>();
    new StatementScanner(file, 0).run(file.text().length(), statements::add, null);
    return statements;
  }

  /** Every statement of a piece, with the plain facts. */
  static void forEach(SourceProgram.Piece piece, Consumer<Statement> action) {
    new StatementScanner(piece.file(), piece.start()).run(piece.end(), action, action);
  }

  /** The offset of a block comment that is never closed. */
  static OptionalInt unclosedComment(SourceFile file) {
    StatementScanner scanner = new StatementScanner(file, 0);
    scanner.run(file.text().length(), statement -> {}, null);
    return scanner.lexer.unclosedComment();
  }

  static Statement at(SourceFile file, int start) {
    return new StatementScanner(file, start).statement(start);
  }

  /** Why a statement of kind EDGE, THEORY or THEORY_RULE has no paracoherent models. */
  static InputException refusal(Statement statement) {
    StatementScanner scanner = new StatementScanner(statement.file(), statement.start());
    scanner.statement(statement.start());
    Token token = requireNonNull(scanner.foreign);
    return statement
        .file()
        .error(
            InputException.Kind.UNSUPPORTED,
            token.start(),
            FOREIGN.get(token.text())
                + " has no paracoherent meaning and is not supported; paracoh explain says why such a program has no answer set");
  }

  private void run(
      int length, Consumer<Statement> statements, @Nullable Consumer<Statement> facts) {

    boolean finished = true;
    for (lexer.skipBlanks(); lexer.position() < length; lexer.skipBlanks()) {
      int start = lexer.position();
      if (!lexer.skipFact()) {
        Statement statement = statement(start);
        finished = statement.kind() != Statement.Kind.UNFINISHED;
        statements.accept(statement);
      } else if (facts != null) {
        facts.accept(new Statement(file, start, lexer.position(), Statement.Kind.RULE, false));
      }
    }
    if (finished && lexer.unclosedComment().isPresent()) {
      statements.accept(new Statement(file, length, length, Statement.Kind.UNFINISHED, false));
    }
  }

  private Statement statement(int start) {
    Token first = lexer.next();
    if (first.is("#script")) {
      skipScript(first);
    }
    boolean variables = false;
    String previous = "";
    foreign = null;
    int braces = 0;
    // The operators of a theory may hold periods.
    for (Token token = first;
        !token.is(".") || (foreign != null && braces > 0);
        token = lexer.next()) {
      braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      if (token.kind() == Token.Kind.END) {
        return new Statement(file, start, token.start(), Statement.Kind.UNFINISHED, variables);
      }
      vet(token, previous);
      variables |= token.kind() == Token.Kind.VARIABLE || token.kind() == Token.Kind.ANONYMOUS;
      previous = token.text();
    }
    int end = MAY_TRAIL.contains(first.text()) ? trailerEnd() : lexer.position();
    lexer.moveTo(end);
    return new Statement(file, start, end, kind(first), variables);
  }

  private void skipScript(Token keyword) {
    // The head is checked here because gringo would read the code of a malformed one as rules.
    boolean wellFormed =
        lexer.next().is("(") && lexer.next().kind() == Token.Kind.NAME && lexer.next().is(")");
    int end = file.text().indexOf("#end", lexer.position());
    if (!wellFormed || end < 0) {
      throw file.error(keyword.start(), "error: a script reads #script (python) ... #end.");
    }
    lexer.moveTo(end + "#end".length());
  }

  private int trailerEnd() {
    int end = lexer.position();
    if (lexer.next().is("[")) {
      for (Token token = lexer.next();
          token.kind() != Token.Kind.END && !token.is(".");
          token = lexer.next()) {
        vet(token, "[");
        if (token.is("]")) {
          return token.end();
        }
      }
    }
    return end;
  }

  private void vet(Token token, String previous) {
    if ((token.kind() == Token.Kind.NAME && token.text().startsWith(RESERVED + "_"))
        || (token.kind() == Token.Kind.VARIABLE && token.text().endsWith(RESERVED))) {
      throw file.error(
          InputException.Kind.UNSUPPORTED,
          token.start(),
          "the name " + token.text() + " is reserved for paracoh; rename it");
    }
    if (token.kind() != Token.Kind.KEYWORD && token.kind() != Token.Kind.SYMBOL) {
      return;
    }
    if (foreign == null
        && FOREIGN.containsKey(token.text())
        && (!token.is("&") || BEFORE_LITERAL.contains(previous))) {
      foreign = token;
    }
    if (!previous.isEmpty() && (token.is("#script") || token.is("#include"))) {
      throw file.error(
          token.start(),
          "error: syntax error, unexpected " + token.text() + "; is a period missing before it?");
    }
  }

  private Statement.Kind kind(Token first) {
    if (foreign != null) {
      return first.is("#edge")
          ? Statement.Kind.EDGE
          : first.is("#theory") ? Statement.Kind.THEORY : Statement.Kind.THEORY_RULE;
    }
    return switch (first.text()) {
      case ":~", "#minimize", "#minimise", "#maximize", "#maximise" -> Statement.Kind.COST;
      case "#show" -> Statement.Kind.SHOW;
      case "#external" -> Statement.Kind.EXTERNAL;
      case "#include" -> Statement.Kind.INCLUDE;
      case "#program" -> Statement.Kind.PROGRAM;
      case "#script" -> Statement.Kind.SCRIPT;
      case "#const", "#defined", "#heuristic", "#project" -> Statement.Kind.OTHER;
      default -> Statement.Kind.RULE;
    };
  }
}
