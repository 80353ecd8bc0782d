package org.paracoh.internal.explain;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Trial;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.run.Call;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.Expectation;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;

/** Checks one program against the verdict that its own files expect, or else the caller. */
public final class GateRun {
  private final Options options;
  private final List<Input> inputs;
  private final Call first;

  private GateRun(Options options, List<Input> inputs) {
    this.options = options;
    this.inputs = inputs;
    first = new Call(options, inputs);
  }

  /** What some files expect, so far as that can be told without using up a pipe. */
  public static Optional<Expectation> peek(
      List<Input> own, Options options, Consumer<String> warnings) {
    List<SourceFile> files = new ArrayList<>();
    for (Input input : own) {
      if (input instanceof Input.FromFile file && Files.isRegularFile(file.path())) {
        try (OpenInput opened = OpenInput.of(input)) {
          if (opened.format() == OpenInput.Format.SOURCE) {
            files.add(new SourceFile(input.name(), opened.readSource(options.maxSourceBytes())));
          }
        } catch (InputException e) {
          // The check reports it.
        }
      }
    }
    return Expectation.in(files, warnings);
  }

  /** {@code budget} is for explaining a failure that is not the expected one. */
  public static Gated run(
      Options options, Duration budget, List<Input> shared, List<Input> own, Verdict byDefault) {
    GateRun run = new GateRun(options, Stream.concat(shared.stream(), own.stream()).toList());
    boolean mustFail =
        peek(own, options, unused -> {}).map(Expectation::verdict).orElse(byDefault)
            == Verdict.INCOHERENT;
    Explanation found = Pipeline.check(run.first, mustFail ? Duration.ZERO : budget);
    Optional<SourceProgram> source =
        found.verdict() == Verdict.UNKNOWN ? Optional.empty() : run.first.grounder().source();
    List<String> names = own.stream().map(Input::name).toList();
    Expectation expected =
        Expectation.in(
                source.stream()
                    .flatMap(each -> each.files().stream())
                    .filter(file -> names.contains(file.name()))
                    .toList(),
                options.observer()::warning)
            .orElse(new Expectation(byDefault));
    return source.isEmpty() || expected.verdict() == Verdict.COHERENT
        ? new Gated(found, expected)
        : run.mustFail(source.get(), found, expected, budget);
  }

  private Gated mustFail(
      SourceProgram source, Explanation found, Expectation expected, Duration budget) {
    if (found.verdict() == Verdict.COHERENT) {
      return new Gated(found, expected, Verdict.COHERENT, witness(source));
    }
    if (expected.because().isEmpty()) {
      return new Gated(found, expected);
    }
    SourceProgram narrowed = withOnlyTheReason(source, expected);
    Call call = again(source);
    AtomicReference<Verdict> reached = new AtomicReference<>(Verdict.UNKNOWN);
    first.supervise(
        stop -> {
          call.read(Grounder.Purpose.CHECK, unused -> narrowed, stop);
          reached.set(
              call.grounder()
                  .foreign()
                  .map(program -> program.verdict(stop))
                  .orElseGet(() -> PlainVerdict.of(call, stop).verdict()));
        });
    if (reached.get() != Verdict.COHERENT) {
      return new Gated(found, expected, requireNonNull(reached.get()), Optional.empty());
    }
    Optional<List<String>> witness = witness(narrowed);
    Explanation why = budget.isZero() ? found : Pipeline.check(again(source), budget);
    return new Gated(
        why.verdict() == Verdict.INCOHERENT ? why : found, expected, Verdict.COHERENT, witness);
  }

  private Optional<List<String>> witness(SourceProgram source) {
    AtomicReference<Optional<List<String>>> found = new AtomicReference<>(Optional.empty());
    first.supervise(stop -> found.set(new Trial(source, options).witness(stop)));
    return requireNonNull(found.get());
  }

  /** A stream has been used up, so its text stands in for it. Its warnings have been given. */
  private Call again(SourceProgram source) {
    Function<Input, Input> copy =
        input ->
            source.files().stream()
                .filter(file -> file.name().equals(input.name()))
                .<Input>map(file -> new Input.FromText(file.name(), Text.fromBytes(file.text())))
                .findFirst()
                .orElse(input);
    return new Call(
        options.toBuilder().observer(Observer.NONE).build(),
        inputs.stream()
            .map(
                input ->
                    input instanceof Input.FromFile file && Files.isRegularFile(file.path())
                        ? input
                        : copy.apply(input))
            .toList());
  }

  private SourceProgram withOnlyTheReason(SourceProgram source, Expectation expected) {
    for (String text : expected.because()) {
      if (source.grounded().stream().noneMatch(each -> Expectation.mentions(each, text))) {
        options
            .observer()
            .warning(
                expected.place().orElseThrow().position()
                    + ": warning: no constraint has \""
                    + text
                    + "\" in its text or its comment");
      }
    }
    Set<SourceFile> demands = Demand.given(source);
    Predicate<Statement> stays =
        each ->
            !isConstraint(each)
                || demands.contains(each.file())
                || expected.because().stream().anyMatch(text -> Expectation.mentions(each, text));
    return new SourceProgram(
        source.files(),
        source.pieces().stream().flatMap(piece -> keeping(stays, piece).stream()).toList(),
        source.statements().stream().filter(stays).toList(),
        source.grounded().stream().filter(stays).toList(),
        source.unfinished(),
        source.incremental(),
        source.main());
  }

  /** A head such as "not a" or "X < Y" derives nothing, so it makes a constraint too. */
  private static boolean isConstraint(Statement statement) {
    if (statement.kind() != Statement.Kind.RULE) {
      return statement.kind() == Statement.Kind.THEORY_RULE && statement.tokens().has(0, ":-");
    }
    return SourceRule.parse(statement).head().stream()
        .allMatch(head -> head.isSimple() && !head.isPositiveAtom());
  }

  /** The stretches of a piece that lie between the statements that do not stay. */
  private static List<SourceProgram.Piece> keeping(
      Predicate<Statement> stays, SourceProgram.Piece piece) {
    List<SourceProgram.Piece> stretches = new ArrayList<>();
    List<Statement> within = new ArrayList<>();
    int start = piece.start();
    for (Statement statement : piece.statements()) {
      if (stays.test(statement)) {
        within.add(statement);
      } else {
        stretches.add(stretch(piece, start, statement.start(), within));
        within = new ArrayList<>();
        start = statement.end();
      }
    }
    stretches.add(stretch(piece, start, piece.end(), within));
    return stretches;
  }

  private static SourceProgram.Piece stretch(
      SourceProgram.Piece piece, int start, int end, List<Statement> within) {
    boolean resets = piece.resetsPart() && start == piece.start();
    return new SourceProgram.Piece(
        piece.file(),
        start,
        end,
        within,
        piece.part(),
        resets,
        piece.grounded(),
        piece.arguments());
  }
}
