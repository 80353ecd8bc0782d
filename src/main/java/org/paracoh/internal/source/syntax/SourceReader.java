package org.paracoh.internal.source.syntax;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.input.OpenInput;

/** Puts the files of a program together as clingo does, and refuses scripts that may not run. */
public final class SourceReader {
  private static final int DEEPEST_INCLUDE = 200;
  private static final Pattern MAIN =
      Pattern.compile(
          "(?m)(?:^|\\A#script\\s*\\(\\w+\\)\\s*)(?:(?:def|function)\\s+main\\s*\\(|main\\s*=(?!=)|from\\s.*\\simport\\s(?:.*[\\s,])?main\\s*(?:,|$))");

  private record Scanned(SourceFile file, @Nullable Path path, List<Statement> statements) {}

  /** Where included files come from. */
  public interface Includes {
    /** The first of these places that holds a file. */
    default Optional<Path> first(List<Path> places) {
      return places.stream().filter(Files::isRegularFile).findFirst();
    }

    default OpenInput open(Path file) {
      return OpenInput.of(Input.file(file));
    }
  }

  private final Options options;
  private final Includes includes;
  private final List<Scanned> named = new ArrayList<>();
  private final List<SourceProgram.Piece> pieces = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private @Nullable Statement unfinished;
  private @Nullable Statement incmode;
  private @Nullable InputException ownMain;

  public SourceReader(Options options) {
    this(options, new Includes() {});
  }

  public SourceReader(Options options, Includes includes) {
    this.options = options;
    this.includes = includes;
  }

  /** Adds an input, unless it is a file that has been added before. */
  public void add(Input input, OpenInput opened) {
    Path path = input instanceof Input.FromFile given ? given.path() : null;
    if (path == null || seen.add(identity(path))) {
      named.add(scan(opened, path));
    }
  }

  /** Follows the includes. clingo reads the last input first, and never includes an input. */
  public SourceProgram finish() {
    List<SourceProgram.Piece> asGiven = new ArrayList<>();
    for (int i = named.size() - 1; i >= 0 && unfinished == null; i--) {
      int before = pieces.size();
      cut(named.get(i), Part.BASE, 0);
      asGiven.addAll(0, pieces.subList(before, pieces.size()));
    }
    List<PartRequest> requests = requests();
    Set<String> constants =
        requests.isEmpty()
            ? Set.of()
            : SourceProgram.constants(
                pieces.stream().flatMap(piece -> piece.statements().stream()), options);
    Set<SourceFile> files = new LinkedHashSet<>();
    List<Statement> statements = new ArrayList<>();
    List<Statement> grounded = new ArrayList<>();
    pieces.replaceAll(this::stepwise);
    for (SourceProgram.Piece given : asGiven) {
      SourceProgram.Piece piece = stepwise(given);
      List<SourceProgram.Piece> copies =
          requests.stream()
              .filter(request -> !given.grounded() && request.fits(given.part()))
              .map(
                  request ->
                      given.groundedWith(Optional.of(request.valuesIn(given.part(), constants))))
              .toList();
      pieces.addAll(copies);
      files.add(piece.file());
      statements.addAll(piece.statements());
      grounded.addAll(
          piece.grounded()
              ? piece.statements()
              : copies.isEmpty() ? List.of() : copies.get(0).statements());
    }
    return new SourceProgram(
        List.copyOf(files),
        pieces,
        statements,
        grounded,
        Optional.ofNullable(unfinished),
        incmode != null && ownMain == null,
        Optional.ofNullable(ownMain));
  }

  /** A main may ground any part. */
  private SourceProgram.Piece stepwise(SourceProgram.Piece piece) {
    return (ownMain != null ? !piece.grounded() : incmode != null && piece.part().isStepwise())
        ? piece.groundedWith(Optional.empty())
        : piece;
  }

  private List<PartRequest> requests() {
    List<PartRequest> requests =
        options.parts().stream().map(PartRequest::parse).distinct().toList();
    if (!requests.isEmpty()) {
      ownMain = null;
    }
    if (incmode != null && !requests.isEmpty()) {
      throw incmode.error(
          InputException.Kind.USAGE,
          "#include <incmode> picks the parts itself, so --part cannot be used; set the steps with -c imax=N");
    }
    for (PartRequest request : requests) {
      if (unfinished == null && pieces.stream().noneMatch(piece -> request.fits(piece.part()))) {
        throw new InputException(
            "--part names "
                + request.name()
                + " with "
                + request.arguments().size()
                + " arguments, but the parts are "
                + pieces.stream()
                    .map(piece -> piece.part().label())
                    .distinct()
                    .collect(Collectors.joining(", ")));
      }
    }
    return requests;
  }

  private Scanned scan(OpenInput opened, @Nullable Path path) {
    SourceFile file = new SourceFile(opened.name(), opened.readSource(options.maxSourceBytes()));
    List<Statement> statements = StatementScanner.scan(file);
    for (Statement statement : statements) {
      if (statement.kind() == Statement.Kind.SCRIPT) {
        vetScript(statement);
      }
    }
    return new Scanned(file, path, statements);
  }

  private void cut(Scanned scanned, Part inherited, int depth) {
    SourceFile file = scanned.file();
    int start = 0;
    Part part = inherited;
    boolean resets = depth == 0;
    List<Statement> within = new ArrayList<>();
    for (Statement statement : scanned.statements()) {
      if (statement.kind() == Statement.Kind.INCLUDE
          && statement.tokens().text().replace(" ", "").equals("#include<incmode>")) {
        incmode = statement;
        within.add(statement);
        continue;
      }
      if (statement.kind() == Statement.Kind.INCLUDE
          || statement.kind() == Statement.Kind.PROGRAM) {
        pieces.add(new SourceProgram.Piece(file, start, statement.start(), within, part, resets));
        within = new ArrayList<>();
      }
      if (statement.kind() == Statement.Kind.INCLUDE) {
        resets = include(statement, scanned.path(), part, depth + 1);
        part = resets ? Part.BASE : part;
        start = statement.end();
        if (unfinished != null) {
          return;
        }
        continue;
      }
      if (statement.kind() == Statement.Kind.PROGRAM) {
        resets = false;
        part = Part.openedBy(statement);
        start = statement.start();
      } else if (statement.kind() == Statement.Kind.UNFINISHED) {
        unfinished = statement;
      }
      within.add(statement);
    }
    pieces.add(new SourceProgram.Piece(file, start, file.text().length(), within, part, resets));
  }

  private void vetScript(Statement script) {
    if (!options.allowScripts()) {
      throw script.error(
          InputException.Kind.UNSUPPORTED,
          "#script can run any code, and is refused; check takes --allow-scripts, and the other commands allow it without --no-scripts");
    }
    Matcher main = MAIN.matcher(script.text());
    if (main.find() && ownMain == null) {
      ownMain =
          script
              .file()
              .error(
                  InputException.Kind.UNSUPPORTED,
                  script.start() + main.start(),
                  "a script's main function (multi-shot solving) is not supported; to run without it, add --part 'NAME(ARGS)' for each part that it grounds, or --part base for none. paracoh explain runs it, and says why its last solve call has no answer set");
    }
  }

  /** Tells whether the file was new. */
  private boolean include(Statement statement, @Nullable Path from, Part part, int depth) {
    Span tokens = statement.tokens();
    if (tokens.has(1, "<")) {
      throw statement.error(
          InputException.Kind.UNSUPPORTED,
          tokens.text() + " is not supported; of clingo's built-in includes only <incmode> is");
    }
    if (tokens.size() != 2 || !tokens.has(1, Token.Kind.STRING)) {
      throw statement.error(
          InputException.Kind.INVALID, "error: syntax error, expected #include \"file\".");
    }
    if (depth > DEEPEST_INCLUDE) {
      throw statement.error(
          InputException.Kind.TOO_LARGE,
          "includes nest deeper than the limit of " + DEEPEST_INCLUDE);
    }
    String quoted = Text.fromBytes(tokens.get(1).text());
    Path path =
        locate(quoted.substring(1, quoted.length() - 1).translateEscapes(), from, statement);
    if (!seen.add(identity(path))) {
      return false;
    }
    try (OpenInput opened = includes.open(path)) {
      if (opened.format() != OpenInput.Format.SOURCE) {
        throw statement.error(
            InputException.Kind.INVALID, path + " is a ground file, which cannot be included");
      }
      cut(scan(opened, path), part, depth);
    }
    return true;
  }

  /**
   * Looks where clingo does: in the working folder, beside the including file, and on CLINGOPATH.
   */
  private Path locate(String name, @Nullable Path from, Statement statement) {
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
          InputException.Kind.UNREADABLE,
          "the included name " + name + " is no file name here: " + e.getReason());
    }
    return includes
        .first(places)
        .orElseThrow(
            () ->
                statement.error(
                    InputException.Kind.UNREADABLE,
                    "the included file " + name + " was not found"));
  }

  private static String identity(Path path) {
    try {
      return path.toFile().getCanonicalPath();
    } catch (IOException e) {
      return path.toString();
    }
  }
}
