package org.paracoh.internal.source.syntax;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.source.input.RealPaths;

/** Reads the {@code % paracoh:} comments of a program. A file with none costs one text search. */
public final class Pragmas {
  private static final String MARK = "paracoh:";
  private static final Pattern OPENING = Pattern.compile("%+[ \\t]*" + MARK + "[ \\t]*(\\w*)");

  private final List<SourceFile> files;
  private final List<Pragma> all = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private Pragmas(List<SourceFile> files) {
    this.files = files;
    files.stream().filter(file -> file.text().contains(MARK)).forEach(this::read);
  }

  public static Pragmas of(SourceProgram program) {
    return of(program.files());
  }

  public static Pragmas of(List<SourceFile> files) {
    return new Pragmas(files);
  }

  /** Whether a line of text is such a comment, and so is not meant for the reader. */
  public static boolean isPragma(String line) {
    return OPENING.matcher(line.strip()).lookingAt();
  }

  /** In the order of the files, and of their lines. */
  public List<Pragma> with(Pragma.Keyword keyword) {
    return all.stream().filter(pragma -> pragma.keyword() == keyword).toList();
  }

  /** Of unknown keywords. Whoever reads an argument warns of it, by {@link Pragma#unreadable}. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The files that say {@code trust}, and those that one of these paths leads to. */
  public Set<SourceFile> trusted(Collection<Path> named) {
    Set<SourceFile> trusted = new LinkedHashSet<>();
    with(Pragma.Keyword.TRUST).forEach(pragma -> trusted.add(pragma.file()));
    for (Path path : named) {
      files.stream().filter(file -> isAt(file, path)).forEach(trusted::add);
    }
    return trusted;
  }

  /** Whether a path on the command line means this file, however each of them is spelt. */
  public static boolean isAt(SourceFile file, Path path) {
    try {
      return RealPaths.canonical(Path.of(file.name())).equals(RealPaths.canonical(path));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private void read(SourceFile file) {
    String text = file.text();
    List<Statement> statements = file.allStatements();
    Matcher opening = OPENING.matcher(text);
    int next = 0;
    for (int from = 0; from < text.length() && opening.find(from); ) {
      int start = opening.start();
      int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      while (next < statements.size() && statements.get(next).end() <= start) {
        next++;
      }
      Optional<Statement> previous =
          next > 0 ? Optional.of(statements.get(next - 1)) : Optional.empty();
      Optional<Statement> following =
          next < statements.size() ? Optional.of(statements.get(next)) : Optional.empty();
      Optional<Statement> around = following.filter(each -> each.start() < start);
      int known = around.map(Statement::start).or(() -> previous.map(Statement::end)).orElse(0);
      boolean real =
          around.filter(each -> each.kind() == Statement.Kind.SCRIPT).isEmpty()
              && opensComment(file, known, start);
      if (real) {
        Optional<Statement> owner =
            around
                .or(() -> previous.filter(each -> each.end() > file.lineStart(start)))
                .or(() -> following.filter(each -> leadsTo(text.substring(end, each.start()))));
        add(file, start, end, opening, owner);
      }
      from = real ? end : opening.end();
    }
  }

  private void add(
      SourceFile file, int start, int lineEnd, Matcher opening, Optional<Statement> owner) {
    int end = start + file.text().substring(start, lineEnd).stripTrailing().length();
    String word = opening.group(1);
    String argument = Text.fromBytes(file.text().substring(opening.end(), lineEnd)).strip();
    List<String> words = Stream.of(Pragma.Keyword.values()).map(Pragma.Keyword::word).toList();
    if (!words.contains(word)) {
      String advice =
          Spelling.nearest(word, words)
              .map(near -> "did you mean " + near + "?")
              .orElse("the keywords are " + String.join(", ", words));
      warnings.add(Pragma.ignored(file, start, end, "unknown keyword; " + advice));
      return;
    }
    Pragma pragma =
        new Pragma(
            Pragma.Keyword.valueOf(word.toUpperCase(Locale.ROOT)),
            argument,
            file,
            start,
            end,
            owner);
    if (pragma.keyword() == Pragma.Keyword.TRUST && !argument.isEmpty()) {
      warnings.add(pragma.unreadable("trust stands alone, and means the file that holds it"));
    } else {
      all.add(pragma);
    }
  }

  /** Whether the offset lies in no string and in no other comment. */
  private static boolean opensComment(SourceFile file, int from, int offset) {
    Lexer real = new Lexer(file, from);
    int gap = from;
    for (real.skipBlanks(); real.position() < offset; real.skipBlanks()) {
      gap = real.next().end();
    }
    if (gap > offset) {
      return false;
    }
    Lexer probe = new Lexer(new SourceFile("", file.text().substring(gap, offset) + "."), 0);
    return probe.next().is(".");
  }

  /** A blank line ends a comment's reach, and so does a rule that is commented out. */
  private static boolean leadsTo(String between) {
    String[] lines = between.split("\n", -1);
    for (int i = 1; i < lines.length - 1; i++) {
      if (lines[i].isBlank() || lines[i].contains(":-")) {
        return false;
      }
    }
    return true;
  }
}
