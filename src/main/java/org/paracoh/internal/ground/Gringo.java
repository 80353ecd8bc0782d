package org.paracoh.internal.ground;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.carrotsearch.hppc.IntArrayList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.api.Place;
import org.paracoh.internal.ground.edit.EditedSource;
import org.paracoh.internal.ground.edit.EveryStepEdit;
import org.paracoh.internal.ground.edit.ReservedNames;
import org.paracoh.internal.ground.edit.ShowEdit;
import org.paracoh.internal.ground.edit.SourceEdit;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.program.Display;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.program.format.AspifReader;
import org.paracoh.internal.solver.Clingo;
import org.paracoh.internal.solver.ClingoVersion;
import org.paracoh.internal.solver.SolverFault;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.internal.solver.Theories;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.syntax.TheoryAtoms;

/** Runs clingo as a grounder on an edited program, and reads its aspif as it flows. */
final class Gringo {
  /** Where a script fails after a solve call, clingo adds its result to the code. */
  private static final Set<Integer> REJECTED = Set.of(65, 75, 85, 95);

  private static final Duration SAMPLE_TIME = Duration.ofSeconds(1);
  private static final int SAMPLE_LINES = 300_000;
  private static final int SAMPLE_WIDTH = 100;
  private static final Pattern UNSAFE =
      Pattern.compile("(?m)^-:(\\d{1,9}):[\\d:-]+ note: '(.+)' is unsafe$");

  private final SourceProgram source;
  private final Options options;
  private final String constants;
  private final List<String> warnings;
  private final Horizon horizon = new Horizon();
  private volatile boolean accepted;

  /** {@code warnings} are values of its --warn; none for all warnings. */
  Gringo(SourceProgram source, Options options, List<String> warnings) {
    this.warnings = warnings;
    this.source = source;
    this.options = options;
    constants = Prelude.constants(options);
  }

  /** Returns what gringo and the scripts said, with its warnings only if {@code remarks} is set. */
  List<GringoMessage> ground(
      List<SourceEdit> edits,
      boolean remarks,
      ProgramBuilder builder,
      BiConsumer<byte[], IntArrayList> outputs,
      Stop stop) {
    EditedSource stream = stream(edits, !accepted);
    int steps =
        source.incremental()
            ? horizon.find(
                    new EditedSource(source, stream.prelude(), List.of(), false),
                    options,
                    this::upTo,
                    failed -> failure(failed, stop),
                    stop)
                + 1
            : 0;
    return ground(stream, steps, remarks, builder, outputs, stop);
  }

  /** The program that clingo solves at this step of an incremental program. */
  private GroundProgram upTo(int step, Stop stop) {
    ProgramBuilder builder =
        new ProgramBuilder(ProgramBuilder.Origin.SOURCE, Limits.of(options), stop);
    ShowEdit shows = new ShowEdit(source);
    ground(
        stream(List.of(shows), false),
        step + 1,
        false,
        builder,
        new Outputs(builder.naming())::accept,
        stop);
    return builder.build(
        new Display(false, shows::shows), OpenExternals.of(builder, options, stop));
  }

  private List<GringoMessage> ground(
      EditedSource stream,
      int steps,
      boolean remarks,
      ProgramBuilder builder,
      BiConsumer<byte[], IntArrayList> outputs,
      Stop stop) {
    Subprocess.Exit exit =
        Subprocess.runSolver(
            command(remarks), stop, stream::write, stdout -> read(stdout, steps, builder, outputs));
    if (!exit.abandoned()
        && (exit.code() != 0 || exit.unreadable().isPresent() || !exit.tookInput())) {
      throw failure(exit, stop);
    }
    source.requireFinished();
    accepted = true;
    return GringoMessage.parse(exit.stderr().text(), stream);
  }

  private EditedSource stream(List<SourceEdit> edits, boolean checksOriginals) {
    List<SourceEdit> all = new ArrayList<>(edits);
    if (source.incremental()
        && SourceProgram.constants(source.statements().stream(), options)
            .contains(EveryStepEdit.CRITERION)) {
      all.add(new EveryStepEdit());
    }
    return new EditedSource(source, constants + Prelude.redirections(source), all, checksOriginals);
  }

  OptionalInt horizon() {
    return horizon.soFar();
  }

  /**
   * As a mere grounder, clingo never learns that a step has an answer set, so it is stopped at the
   * horizon.
   */
  private boolean read(
      InputStream stdout,
      int steps,
      ProgramBuilder builder,
      BiConsumer<byte[], IntArrayList> outputs)
      throws IOException {
    try {
      if (steps > 0) {
        AspifReader.readSteps(stdout, steps, builder, outputs);
      } else {
        AspifReader.readGrounding(stdout, builder, outputs);
      }
      return steps == 0;
    } catch (InputException e) {
      if (e.kind() != InputException.Kind.TOO_LARGE) {
        throw new IOException(e.getMessage(), e);
      }
      throw new InputException(
          e.kind(),
          source.files().get(0).name()
              + ": the weights of an aggregate overflow: they add up to over "
              + Integer.MAX_VALUE,
          null,
          e);
    }
  }

  /** Has gringo check statements of one line each, without grounding them. */
  Map<Integer, Set<String>> unsafeVariables(List<String> statements, Stop stop) {
    // A parameter would pass for a symbol, and gringo does not judge a statement that adds to one.
    Set<String> parameters = new TreeSet<>();
    source.parameters().values().forEach(parameters::addAll);
    StringBuilder text = new StringBuilder(ReservedNames.unusedPart(parameters) + "\n");
    statements.forEach(statement -> text.append(statement).append('\n'));
    text.append(constants);
    // Whether X * n binds X depends on the value of n.
    source.statements().stream()
        .filter(Statement::definesConstant)
        .forEach(statement -> text.append(statement.text()).append('\n'));
    Subprocess.Exit exit =
        Subprocess.run(
            command(false),
            stop,
            stdin -> stdin.write(text.toString().getBytes(ISO_8859_1)),
            stdout -> true);
    Map<Integer, Set<String>> unsafe = new HashMap<>();
    for (Matcher note = UNSAFE.matcher(exit.stderr().text()); note.find(); ) {
      int index = Integer.parseInt(note.group(1)) - 2;
      if (index >= 0 && index < statements.size()) {
        unsafe.computeIfAbsent(index, unused -> new HashSet<>()).add(note.group(2));
      }
    }
    if (exit.code() != 0 && unsafe.isEmpty()) {
      throw failure(exit, stop);
    }
    return unsafe;
  }

  /** The first ground rules as text, for a grounding that does not end. */
  List<String> sample(List<SourceEdit> edits, Stop stop) {
    List<String> lines = new ArrayList<>();
    List<String> command = command(false);
    command.add("--text");
    EditedSource stream = stream(edits, false);
    stop.runPart(
        part -> {
          part.signalAfter(SAMPLE_TIME);
          Subprocess.run(
              command,
              part,
              stream::write,
              stdout -> {
                BufferedReader text = new BufferedReader(new InputStreamReader(stdout, ISO_8859_1));
                for (String line = text.readLine();
                    line != null && lines.size() < SAMPLE_LINES;
                    line = text.readLine()) {
                  lines.add(line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)));
                }
                return false;
              });
        });
    return lines;
  }

  private Clingo clingo() {
    return SolverLocator.clingo(
        TheoryAtoms.occurIn(source) ? Theories.inPlaceOfClingo(options) : options);
  }

  private List<String> command(boolean remarks) {
    List<String> command = clingo().command("--mode=gringo", "--fast-exit");
    if (!remarks || warnings.isEmpty()) {
      command.add(remarks ? "--warn=all" : "--warn=none");
    } else {
      warnings.forEach(warning -> command.add("--warn=" + warning));
    }
    return command;
  }

  /** Our edits would show in clingo's message, so the error is provoked again without them. */
  ParacohException failure(Subprocess.Exit edited, Stop stop) {
    Optional<ClingoVersion> version = clingo().version(stop);
    version.ifPresent(ClingoVersion::requireSupported);
    if (isInputError(edited)) {
      boolean ranAsWritten = source.incremental() || source.runsMain();
      EditedSource plain =
          new EditedSource(
              source,
              ranAsWritten ? constants + Prelude.redirections(source) : constants,
              List.of(),
              false);
      // A program of several steps might not end as a mere grounding.
      Subprocess.Exit exit =
          ranAsWritten
              ? edited
              : Subprocess.run(command(false), stop, plain::write, stdout -> true);
      if (isInputError(exit)) {
        List<GringoMessage> messages = GringoMessage.parse(exit.stderr().text(), plain);
        String all = GringoMessage.joined(messages);
        String located =
            all.replaceAll(
                "(?m)^\\*\\*\\* ERROR: \\(\\w+\\): (parsing failed|grounding stopped because of errors)$",
                "");
        Optional<Place> place =
            messages.stream()
                .filter(GringoMessage::isError)
                .findFirst()
                .flatMap(GringoMessage::place);
        Optional<String> solver =
            all.contains("no definition found for theory atom")
                ? Theories.advice(TheoryAtoms.in(source).keySet(), false)
                : Optional.empty();
        if (solver.isPresent() && place.isPresent()) {
          // clingo repeats its error for each atom, and has no remedy.
          located =
              place.get().position()
                  + ": error: no definition found for theory atom; "
                  + solver.get();
        }
        return new InputException(
            InputException.Kind.INVALID,
            (located.isBlank() ? all : located).strip()
                + version.map(known -> NewerSyntax.hint(messages, known)).orElse(""),
            place.orElse(null),
            null);
      }
    }
    Subprocess.ruleOutInterrupt(stop);
    return SolverFault.of("clingo (grounding)", edited, "");
  }

  static boolean isInputError(Subprocess.Exit exit) {
    return REJECTED.contains(exit.code())
        || (exit.code() == 1 && exit.stderr().text().contains(": error: "));
  }
}
