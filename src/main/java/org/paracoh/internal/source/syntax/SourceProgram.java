package org.paracoh.internal.source.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.Text;

/**
 * All the files of a program, with each {@code #include} followed.
 *
 * @param pieces in the order in which clingo reads them, which decides where a file that is named
 *     twice counts, and which of two values an external gets
 * @param statements all but the plain facts and the includes, in the order that the user gave
 * @param grounded those of the statements that lie in a part that is grounded
 * @param unfinished the statement in which a file ends; nothing is read after it, so that clingo
 *     reports it
 * @param incremental whether it has {@code #include <incmode>}
 * @param main the refusal of a script's main function, unless --part stands in for it
 */
public record SourceProgram(
    List<SourceFile> files,
    List<Piece> pieces,
    List<Statement> statements,
    List<Statement> grounded,
    Optional<Statement> unfinished,
    boolean incremental,
    Optional<InputException> main) {
  /**
   * A stretch of one file that lies in one part, and has no {@code #include} in it.
   *
   * @param resetsPart whether clingo is back in {@code #program base} here
   * @param arguments present for a copy that --part adds to the base part
   */
  public record Piece(
      SourceFile file,
      int start,
      int end,
      List<Statement> statements,
      Part part,
      boolean resetsPart,
      boolean grounded,
      Optional<List<String>> arguments) {
    Piece(
        SourceFile file,
        int start,
        int end,
        List<Statement> statements,
        Part part,
        boolean resetsPart) {
      this(file, start, end, statements, part, resetsPart, part.isBase(), Optional.empty());
    }

    /** With its plain facts as statements, since a parameter can make them vary. */
    Piece groundedWith(Optional<List<String>> values) {
      return new Piece(
          file, start, end, withFacts(), part, resetsPart || values.isPresent(), true, values);
    }

    /** Its statements with the plain facts among them, which takes another scan. */
    public List<Statement> withFacts() {
      List<Statement> all = new ArrayList<>();
      StatementScanner.forEach(this, all::add);
      return all;
    }
  }

  /** Visits each fact that is grounded, with the name of its predicate. */
  public void forEachFact(BiConsumer<String, Statement> visitor) {
    for (Piece piece : pieces) {
      int next = 0;
      for (Statement statement : piece.part().isBase() ? piece.withFacts() : List.<Statement>of()) {
        if (next == piece.statements().size()
            || piece.statements().get(next).start() != statement.start()) {
          visitor.accept(plainName(statement), statement);
          continue;
        }
        next++;
        SourceRule rule =
            statement.kind() == Statement.Kind.RULE ? SourceRule.parse(statement) : null;
        if (rule != null && rule.isFact()) {
          visitor.accept(rule.head().get(0).name(), statement);
        }
      }
    }
  }

  /** Read without tokens, as there may be millions. */
  private static String plainName(Statement fact) {
    String text = fact.file().text();
    int end = fact.start();
    while (Lexer.isWordPart(text.charAt(end))) {
      end++;
    }
    return text.substring(fact.start(), end);
  }

  /** The statement that a place was made from. */
  public Optional<Statement> statementAt(Place place) {
    String rule = Text.toBytes(place.rule());
    for (SourceFile file : files) {
      int start = file.offsetOfCharacter(place.line(), place.column());
      if (!rule.isEmpty()
          && file.name().equals(place.file())
          && file.text().startsWith(rule, start)) {
        return Optional.of(StatementScanner.at(file, start));
      }
    }
    return Optional.empty();
  }

  /** Whether its ground program could have a disjunction, for which clasp needs other options. */
  public boolean mayBeDisjunctive() {
    return mayBeDisjunctive(statements);
  }

  public static boolean mayBeDisjunctive(List<Statement> statements) {
    return statements.stream()
        .anyMatch(
            each ->
                (each.kind() == Statement.Kind.RULE || each.kind() == Statement.Kind.THEORY_RULE)
                    && SourceRule.parse(each).mayBeDisjunctive());
  }

  /** With one more file, all of it in the base part. */
  public SourceProgram plus(SourceFile file) {
    List<Statement> added = StatementScanner.scan(file);
    Piece piece = new Piece(file, 0, file.text().length(), added, Part.BASE, true);
    return new SourceProgram(
        concat(files, List.of(file)),
        unfinished.isPresent() ? pieces : concat(pieces, List.of(piece)),
        concat(statements, added),
        concat(grounded, added),
        unfinished,
        incremental,
        main);
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** All that it derives, reads or shows, in any part. */
  public Set<Signature> predicates() {
    Set<Signature> found = new HashSet<>();
    for (Piece piece : pieces) {
      for (Statement statement : piece.withFacts()) {
        if (statement.kind() == Statement.Kind.SHOW) {
          statement.shownPredicate().ifPresent(found::add);
        }
        if (statement.kind() != Statement.Kind.SCRIPT) {
          SourceRule.parse(statement)
              .occurrences()
              .forEach(each -> found.addAll(each.atom().signatures()));
        }
      }
    }
    return found;
  }

  /** For a program that clingo has accepted all the same. */
  public void requireFinished() {
    if (unfinished.isPresent()) {
      throw unfinished
          .get()
          .error(InputException.Kind.INVALID, "error: the file ends inside this statement");
    }
  }

  public boolean runsMain() {
    return main.isPresent();
  }

  /** Present if only clingo itself can run the program. */
  public Optional<InputException> refusal() {
    return statements.stream()
        .filter(Statement::isForeign)
        .findFirst()
        .map(StatementScanner::refusal)
        .or(() -> main);
  }

  /** The constants that these statements or -c define. */
  public static Set<String> constants(Stream<Statement> statements, Options options) {
    Set<String> names = new HashSet<>(options.constants().keySet());
    statements
        .filter(Statement::definesConstant)
        .forEach(
            each -> names.add(each.tokens().slice(1, Math.min(2, each.tokens().size())).text()));
    return names;
  }

  /** The parameters of each statement that lies in a part which has some and is grounded. */
  public Map<Statement, List<String>> parameters() {
    Map<Statement, List<String>> parameters = new HashMap<>();
    for (Piece piece : pieces) {
      if (piece.grounded() && !piece.part().parameters().isEmpty()) {
        piece.statements().forEach(each -> parameters.put(each, piece.part().parameters()));
      }
    }
    return parameters;
  }

  public boolean hasScripts() {
    return statements.stream().anyMatch(statement -> statement.kind() == Statement.Kind.SCRIPT);
  }

  /** A parameter counts as a variable. */
  public boolean hasVariables() {
    if (incremental
        || pieces.stream()
            .anyMatch(piece -> piece.grounded() && !piece.part().parameters().isEmpty())) {
      return true;
    }
    for (Statement statement : statements) {
      if (statement.hasVariables() && statement.kind() != Statement.Kind.SHOW) {
        return true;
      }
    }
    return false;
  }
}
