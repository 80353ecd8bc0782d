package org.paracoh.internal.syntax;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.internal.input.OpenInput;
import org.paracoh.internal.input.Text;

/** All the files of a program, with each {@code #include} followed, in the order of reading. */
public final class SourceProgram {
  private static final int DEEPEST_INCLUDE = 200;
  private static final Pattern MAIN =
      Pattern.compile("(?m)(?:^|\\A#script\\s*\\(\\w+\\)\\s*)(?:def|function)\\s+main\\s*\\(");

  /**
   * A stretch of one file with no {@code #include} in it.
   *
   * @param resetsPart whether clingo is back in {@code #program base} here
   */
  public record Piece(
      SourceFile file, int start, int end, List<Statement> statements, boolean resetsPart) {}

  private final Options options;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<SourceFile> files = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private @Nullable Statement unfinished;

  public SourceProgram(Options options) {
    this.options = options;
  }

  /** Adds an input, unless it is a file that has been read before. */
  public void add(Input input, OpenInput opened) {
    add(input, opened, 0);
  }

  public List<Piece> pieces() {
    return pieces;
  }

  public List<SourceFile> files() {
    return files;
  }

  /** All but the plain facts and the includes. */
  public List<Statement> statements() {
    return statements;
  }

  /** The statement in which a file ends. Nothing after it is read, so that clingo reports it. */
  public Optional<Statement> unfinished() {
    return Optional.ofNullable(unfinished);
  }

  public boolean hasVariables() {
    for (Statement statement : statements) {
      if (statement.hasVariables() && statement.kind() != Statement.Kind.SHOW) {
        return true;
      }
    }
    return false;
  }

  private void add(Input input, OpenInput opened, int depth) {
    Path path = input instanceof Input.FromFile given ? given.path() : null;
    if (unfinished != null || (path != null && !seen.add(identity(path)))) {
      return;
    }
    SourceFile file = new SourceFile(opened.name(), opened.readSource(options.maxSourceBytes()));
    files.add(file);
    int start = 0;
    boolean resets = depth == 0;
    List<Statement> within = new ArrayList<>();
    for (Statement statement : StatementScanner.scan(file)) {
      if (statement.kind() != Statement.Kind.INCLUDE) {
        admit(statement);
        within.add(statement);
        continue;
      }
      pieces.add(new Piece(file, start, statement.start(), within, resets));
      int filesBefore = files.size();
      include(statement, path, depth + 1);
      if (unfinished != null) {
        return;
      }
      start = statement.end();
      resets = files.size() > filesBefore;
      within = new ArrayList<>();
    }
    pieces.add(new Piece(file, start, file.text().length(), within, resets));
  }

  private void admit(Statement statement) {
    statements.add(statement);
    if (statement.kind() == Statement.Kind.UNFINISHED) {
      unfinished = statement;
    }
    if (statement.kind() == Statement.Kind.SCRIPT) {
      if (!options.allowScripts()) {
        throw statement.error(
            "#script can run any code, and is refused; check takes --allow-scripts, and the other commands allow it without --no-scripts");
      }
      Matcher main = MAIN.matcher(statement.text());
      if (main.find()) {
        throw statement
            .file()
            .error(
                statement.start() + main.start(),
                "a script's main function (multi-shot solving) has no paracoherent meaning and is not supported");
      }
    }
  }

  private void include(Statement statement, @Nullable Path from, int depth) {
    Span tokens = statement.tokens();
    if (tokens.size() != 2 || !tokens.has(1, Token.Kind.STRING)) {
      throw statement.error(
          tokens.has(1, "<")
              ? tokens.text()
                  + " (multi-shot solving) has no paracoherent meaning and is not supported"
              : "error: syntax error, expected #include \"file\".");
    }
    if (depth > DEEPEST_INCLUDE) {
      throw statement.error("includes nest deeper than the limit of " + DEEPEST_INCLUDE);
    }
    String quoted = Text.fromBytes(tokens.get(1).text());
    Input input =
        Input.file(
            locate(quoted.substring(1, quoted.length() - 1).translateEscapes(), from, statement));
    try (OpenInput opened = OpenInput.of(input)) {
      if (opened.format() != OpenInput.Format.SOURCE) {
        throw statement.error(input.name() + " is a ground file, which cannot be included");
      }
      add(input, opened, depth);
    }
  }

  /**
   * Looks where clingo does: in the working folder, beside the including file, and on CLINGOPATH.
   */
  private static Path locate(String name, @Nullable Path from, Statement statement) {
    List<Path> places = new ArrayList<>();
    try {
      places.add(Path.of(name));
      if (from != null) {
        places.add(from.resolveSibling(name));
      }
      for (String folder :
          System.getenv().getOrDefault("CLINGOPATH", "").split(File.pathSeparator, -1)) {
        places.add(Path.of(folder).resolve(name));
      }
    } catch (InvalidPathException e) {
      throw statement.error(
          "the included name " + name + " is no file name here: " + e.getReason());
    }
    for (Path place : places) {
      if (Files.isRegularFile(place)) {
        return place;
      }
    }
    throw statement.error("the included file " + name + " was not found");
  }

  private static String identity(Path path) {
    try {
      return path.toFile().getCanonicalPath();
    } catch (IOException e) {
      return path.toString();
    }
  }
}
