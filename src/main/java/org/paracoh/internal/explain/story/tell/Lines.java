package org.paracoh.internal.explain.story.tell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.paracoh.api.Place;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.source.syntax.Comments;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;

/** How one story refers to statements: by the author's comment at first, and by line. */
final class Lines {
  private static final int MOST_FILLINGS = 3;

  private final List<SourceFile> files;
  private final Map<Statement, Place> places;
  private final Set<Statement> quoted = new HashSet<>();
  private final Set<String> spoken = new HashSet<>();

  /** {@code places} is a cache, which may outlive this. */
  Lines(SourceProgram source, Map<Statement, Place> places) {
    this.places = places;
    files = new ArrayList<>(source.files());
    files.removeAll(Demand.given(source));
  }

  Place place(Statement statement) {
    return places.computeIfAbsent(statement, Statement::place);
  }

  /** The rules that were named and have no comment, in the order of the text. */
  List<Place> quoted() {
    return quoted.stream()
        .sorted(
            Comparator.<Statement>comparingInt(each -> files.indexOf(each.file()))
                .thenComparingInt(Statement::start))
        .map(this::place)
        .toList();
  }

  /**
   * The comment on these instances of a statement, as a sentence with its place and a space after
   * it. Empty if there is none, or if it has been told before and need not be repeated.
   */
  String message(List<Instance> instances, boolean again) {
    Statement statement = instances.get(0).statement();
    Optional<String> comment = comment(statement);
    if (comment.isEmpty()) {
      return "";
    }
    String template = comment.get().replaceFirst("[.:;,]$", "");
    List<String> names = new ArrayList<>(Comments.placeholders(template));
    names.removeIf(name -> instances.stream().anyMatch(each -> each.bindings().get(name) == null));
    List<Symbol> tuples =
        instances.stream()
            .map(each -> Symbol.of("", names.stream().map(each.bindings()::get).toList()))
            .distinct()
            .toList();
    List<Run> runs = names.size() > 1 && tuples.size() == 2 ? Run.apart(tuples) : Run.fold(tuples);
    StringJoiner filled =
        new StringJoiner(". ", "", runs.size() > MOST_FILLINGS ? ", and so on" : "");
    for (Run run : runs.subList(0, Math.min(runs.size(), MOST_FILLINGS))) {
      Map<String, String> values = new HashMap<>();
      for (int i = 0; i < names.size(); i++) {
        values.put(names.get(i), Run.words(run.arguments().get(i), "and"));
      }
      filled.add(Comments.filled(template, values));
    }
    String words = filled.toString();
    return spoken.add(words) || again || !files.contains(statement.file())
        ? words + plain(List.of(statement)) + ". "
        : "";
  }

  private Optional<String> comment(Statement statement) {
    if (files.contains(statement.file())) {
      return Comments.above(statement);
    }
    return Optional.of(
        statement.file().name().equals(Demand.ANSWER)
            ? "The expected answer is given"
            : "The atom is asked for");
  }

  /** A space and the lines of some rules. */
  String rules(Collection<Instance> instances) {
    List<Statement> statements = instances.stream().map(Instance::statement).distinct().toList();
    statements.stream().filter(each -> comment(each).isEmpty()).forEach(quoted::add);
    return plain(statements);
  }

  /** Such as " [lines 3-5, 9]", or with the names of files where there are several. */
  String plain(Collection<Statement> statements) {
    Map<SourceFile, TreeSet<Integer>> byFile = new LinkedHashMap<>();
    for (Statement each : statements) {
      byFile.computeIfAbsent(each.file(), unused -> new TreeSet<>()).add(place(each).line());
    }
    StringJoiner text = new StringJoiner("; ", " [", "]").setEmptyValue("");
    byFile.keySet().retainAll(files);
    byFile.forEach((file, numbers) -> text.add(label(file, numbers.size()) + ranges(numbers)));
    return text.toString();
  }

  private String label(SourceFile file, int count) {
    if (files.size() == 1) {
      return count == 1 ? "line " : "lines ";
    }
    boolean unique = files.stream().filter(other -> base(other).equals(base(file))).count() == 1;
    return (unique ? base(file) : file.name()) + ":";
  }

  private static String base(SourceFile file) {
    return file.name().substring(file.name().lastIndexOf('/') + 1);
  }

  private static String ranges(Set<Integer> numbers) {
    return String.join(", ", Run.ranges(numbers.stream().map(Symbol::of).toList(), "-", 2));
  }
}
