package org.paracoh.internal.ground;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.internal.ground.edit.Draft;
import org.paracoh.internal.ground.edit.EditedSource;
import org.paracoh.internal.ground.edit.ExactGroundingEdit;
import org.paracoh.internal.ground.edit.OptionalFactsEdit;
import org.paracoh.internal.ground.edit.ShowEdit;
import org.paracoh.internal.ground.edit.SourceEdit;
import org.paracoh.internal.ground.edit.TagEdit;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.Occurrence;
import org.paracoh.internal.source.syntax.Part;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceReader;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.StatementScanner;
import org.paracoh.testing.BruteForce;

/** The fuzz target for source: all that is done to a program before clingo reads it. */
public final class SourceFuzzer {
  private static final Options OPTIONS = Options.builder().maxSourceBytes(1 << 16).build();

  private SourceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    accepts(data);
  }

  /** Returns false if the bytes are refused, are a ground file, or include a file. */
  public static boolean accepts(byte[] data) throws IOException {
    try (OpenInput scanned = OpenInput.of(input(data));
        OpenInput opened = OpenInput.of(input(data))) {
      if (scanned.format() != OpenInput.Format.SOURCE
          || includes(new SourceFile("fuzz", scanned.readSource(OPTIONS.maxSourceBytes())))) {
        return false;
      }
      SourceReader reader = new SourceReader(OPTIONS);
      reader.add(input(data), opened);
      SourceProgram source = reader.finish();
      source.pieces().forEach(piece -> piece.withFacts().forEach(SourceFuzzer::parse));
      edit(source);
      return true;
    } catch (InputException | LimitReached e) {
      return false;
    }
  }

  private static boolean includes(SourceFile file) {
    return StatementScanner.scan(file).stream()
        .anyMatch(statement -> statement.kind() == Statement.Kind.INCLUDE);
  }

  private static void parse(Statement statement) {
    statement.place();
    if (statement.kind() == Statement.Kind.SCRIPT) {
      return;
    }
    statement.tokens().isGroundTerm();
    SourceRule rule = SourceRule.parse(statement);

    for (Occurrence occurrence : rule.occurrences()) {
      occurrence.atom().signatures();
    }
  }

  private static void edit(SourceProgram source) throws IOException {
    ShowEdit shows = new ShowEdit(source);
    for (Semantics semantics : BruteForce.paperSemantics()) {
      TerminationCheck.of(source, semantics == Semantics.SEMI_STABLE);
      write(
          source,
          List.of(
              shows,
              new TagEdit(source, false),
              new OptionalFactsEdit(signature -> true),
              new ExactGroundingEdit(
                  source, semantics, Optional.empty(), true, statements -> Map.of())));
    }
  }

  private static void write(SourceProgram source, List<SourceEdit> edits) throws IOException {
    for (Statement statement : source.grounded()) {
      Draft draft = new Draft(statement, Part.BASE);
      edits.forEach(edit -> edit.apply(draft));
      if (!draft.render().equals(statement.text())) {
        checked(statement, draft.render());
      }
    }
    new EditedSource(source, "", edits, true).write(OutputStream.nullOutputStream());
  }

  /** An edit must keep the lines in place, and must not bring code or a file into the program. */
  private static void checked(Statement statement, String replacement) {
    if (newlines(replacement) > newlines(statement.text())) {
      throw new AssertionError("an edit added lines: " + replacement);
    }
    for (Statement made : scanned(replacement)) {
      if (made.kind() == Statement.Kind.SCRIPT || made.kind() == Statement.Kind.INCLUDE) {
        throw new AssertionError("an edit made a " + made.kind() + ": " + replacement);
      }
    }
  }

  private static List<Statement> scanned(String text) {
    try {
      // The scanner refuses the names that edits add.
      return StatementScanner.scan(new SourceFile("edit", text.replace("_paracoh", "_added")));
    } catch (InputException e) {
      // A malformed statement may stay malformed: clingo reports it.
      return List.of();
    }
  }

  private static long newlines(String text) {
    return text.chars().filter(c -> c == '\n').count();
  }

  private static Input input(byte[] data) {
    return Input.stream("fuzz", new ByteArrayInputStream(data));
  }
}
