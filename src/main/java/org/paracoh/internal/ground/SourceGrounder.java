package org.paracoh.internal.ground;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Grounding;
import org.paracoh.api.InputException;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.Size;
import org.paracoh.api.Verdict;
import org.paracoh.internal.ground.edit.ExactGroundingEdit;
import org.paracoh.internal.ground.edit.ExternalConditionsEdit;
import org.paracoh.internal.ground.edit.KeptFactsEdit;
import org.paracoh.internal.ground.edit.OmissionEdit;
import org.paracoh.internal.ground.edit.OptionalFactsEdit;
import org.paracoh.internal.ground.edit.ReservedNames;
import org.paracoh.internal.ground.edit.ShowEdit;
import org.paracoh.internal.ground.edit.SofteningEdit;
import org.paracoh.internal.ground.edit.SourceEdit;
import org.paracoh.internal.ground.edit.SparingEdit;
import org.paracoh.internal.ground.edit.TagEdit;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Beliefs;
import org.paracoh.internal.program.Display;
import org.paracoh.internal.program.Externals;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.source.syntax.Pragmas;
import org.paracoh.internal.source.syntax.SourceProgram;
import org.paracoh.internal.source.syntax.Statement;

/** Grounds source with the edits that a request calls for. Requests may come in any order. */
final class SourceGrounder implements Grounder {
  private static final Pattern HEAD_NAME =
      Pattern.compile("(?:#external |\\{)?(-?[_']*[a-z][\\w']*)");

  private static final long SPARE_ATOMS = 100_000;
  private static final Limit LARGE_RANGES =
      new Limit(Limit.Kind.SIZE, "the ranges of open variables are large");

  /** What other groundings need to know of the plain one. */
  private record Plain(
      Size size,
      Duration time,
      Map<String, Externals.Value> openExternals,
      List<GringoMessage> remarks,
      boolean definesLate) {}

  /** What one run of gringo gave. */
  private record Run(
      ProgramBuilder builder, Outputs outputs, List<GringoMessage> said, Duration time) {}

  private final SourceProgram source;
  private final Options options;
  private final Purpose purpose;
  private final ShowEdit shows;
  private final Gringo gringo;
  private volatile @Nullable Plain plain;

  SourceGrounder(SourceProgram source, Options options, Purpose purpose) {
    this.source = source;
    this.options = options;
    this.purpose = purpose;
    shows = new ShowEdit(source);
    gringo =
        new Gringo(
            source, options, purpose == Purpose.EXPLAIN ? List.of() : options.clingo().warnings());
    UngroundedParts.warnOf(source, options.observer());
    Pragmas.of(source).warnings().forEach(options.observer()::warning);
  }

  @Override
  public Optional<SourceProgram> source() {
    return Optional.of(source);
  }

  @Override
  public OptionalInt horizon() {
    return gringo.horizon();
  }

  @Override
  public List<GringoMessage> remarks() {
    Plain known = plain;
    return known == null ? List.of() : known.remarks();
  }

  @Override
  public Optional<Foreign> foreign() {
    return source.refusal().map(unused -> new ForeignSource(source, options, gringo));
  }

  @Override
  public Grounded ground(Request request, Stop stop) {
    try {
      return groundAsAsked(request, stop);
    } catch (LimitReached e) {
      if (!e.limit().equals(LARGE_RANGES)) {
        throw e;
      }
      return groundAsAsked(request.with(Request.Ranging.NONE), stop);
    }
  }

  private Grounded groundAsAsked(Request request, Stop stop) {
    Optional<InputException> refusal = source.refusal();
    if (refusal.isPresent()) {
      throw refusal.get();
    }
    List<SourceEdit> edits = new ArrayList<>(List.of(shows));
    boolean exact = request.kind() == Grounding.EXACT;
    TagEdit tags =
        request.traced()
            ? new TagEdit(source, exact && Beliefs.areLayered(request.semantics()))
            : null;
    if (tags != null) {
      edits.add(tags);
    }
    Optional<Statement> uncovered = Optional.empty();
    Set<Signature> ranged = Set.of();
    boolean narrow = request.ranging() == Request.Ranging.NONE;
    if (exact) {
      ExactGroundingEdit edit =
          new ExactGroundingEdit(
              source,
              request.semantics(),
              request.demanded(),
              !narrow,
              statements -> gringo.unsafeVariables(statements, stop));
      edits.add(edit);
      uncovered = edit.uncovered();
      ranged = edit.ranged();
    }
    if (!request.omitted().isEmpty()) {
      edits.add(new OmissionEdit(request.omitted(), false));
    }
    Limits limits = request.cap().orElse(Limits.of(options));
    if (request.ranging() == Request.Ranging.IF_SMALL && !ranged.isEmpty()) {
      limits =
          limits.tighten(
              2 * plain(stop).size().atoms() + SPARE_ATOMS, Long.MAX_VALUE, LARGE_RANGES);
    }
    Set<Signature> unranged = narrow ? ranged : Set.of();
    boolean first = request.isPlain() && plain == null;
    Run run =
        exact && source.hasVariables()
            ? runExactly(edits, request, limits, stop)
            : run(edits, first, limits, stop);
    GroundProgram program = first ? buildPlain(run, stop) : build(run.builder(), stop);
    String name = source.files().isEmpty() ? "" : source.files().get(0).name();
    Grounding kind = uncovered.isPresent() ? Grounding.SIMPLIFIED : request.kind();
    Outputs outputs = run.outputs();
    if (tags == null) {
      return new Grounded(program, kind, Provenance.untraced(name, source()), uncovered, unranged);
    }
    Untagging untagged = new Untagging(program, tags.tagged(), outputs.tags());
    return new Grounded(
        untagged.program(),
        kind,
        new Provenance(
            name, source(), untagged.origins(), untagged.constraintOrigins(), outputs.instances()),
        uncovered,
        unranged);
  }

  @Override
  public OptionalFacts withOptionalFacts(Set<Signature> predicates, Limits cap, Stop stop) {
    Run run =
        run(
            List.of(
                shows, new OptionalFactsEdit(predicates::contains), new ExternalConditionsEdit()),
            false,
            cap,
            stop);
    return optionalFacts(run, run.builder().build(display(), Map.of()), new WithFacts(cap), stop);
  }

  @Override
  public Softened softened(Softened.Scope scope, Stop stop) {
    Limits limits = Limits.of(options);
    SourceEdit optional =
        new SparingEdit(new OptionalFactsEdit(scope.droppable()::contains), scope.spared());
    SourceEdit soft = new SofteningEdit(scope.softs());
    Run run = run(List.of(shows, optional, soft, new ExternalConditionsEdit()), true, limits, stop);
    GroundProgram closed = run.builder().build(display(), Map.of());
    WithFacts fewer =
        new WithFacts(limits) {
          @Override
          public Map<String, Externals.Value> openExternals(KeptFactsEdit facts, Stop part) {
            return openUnder(List.of(shows, soft, new SparingEdit(facts, scope.spared())), part);
          }
        };
    return new Softened(
        optionalFacts(run, closed, fewer, stop), closed.costs(), run.outputs().softAtoms());
  }

  private static OptionalFacts optionalFacts(
      Run run, GroundProgram closed, WithFacts fewer, Stop stop) {
    Map<Integer, String> names = run.outputs().optionalFacts();
    ExternalCases externals =
        new ExternalCases(
            closed,
            run.builder().externals(),
            run.outputs().externals(),
            OptionalFacts.switches(names),
            stop);
    return new OptionalFacts(names, externals, Optional.of(fewer), false);
  }

  /** The source with fewer facts. */
  private class WithFacts implements OptionalFacts.Source {
    private final Limits cap;

    WithFacts(Limits cap) {
      this.cap = cap;
    }

    @Override
    public Verdict solve(List<SourceEdit> edits, Stop stop) {
      return new Trial(source, options).with(edits).run(stop).unlessCrashed().verdict();
    }

    @Override
    public Map<String, Externals.Value> openExternals(KeptFactsEdit facts, Stop stop) {
      return facts.predicates().isEmpty()
          ? plain(stop).openExternals()
          : openUnder(List.of(shows, facts), stop);
    }

    Map<String, Externals.Value> openUnder(List<SourceEdit> edits, Stop stop) {
      ProgramBuilder builder = run(edits, false, cap, stop).builder();
      return byName(OpenExternals.of(builder, options, stop), builder);
    }
  }

  private static Map<String, Externals.Value> byName(
      Map<Integer, Externals.Value> open, ProgramBuilder builder) {
    Map<String, Externals.Value> byName = new HashMap<>();
    open.forEach((atom, value) -> byName.put(builder.atoms().name(atom), value));
    return byName;
  }

  private Run run(List<SourceEdit> edits, boolean remarks, Limits limits, Stop stop) {
    return run(
        edits, remarks, new ProgramBuilder(ProgramBuilder.Origin.SOURCE, limits, stop), stop);
  }

  private Run run(List<SourceEdit> edits, boolean remarks, ProgramBuilder builder, Stop stop) {
    long start = System.nanoTime();
    Outputs outputs = new Outputs(builder.naming());
    List<GringoMessage> said = gringo.ground(edits, remarks, builder, outputs::accept, stop);
    List<GringoMessage> passedOn =
        purpose == Purpose.EXPLAIN
            ? said.stream().filter(message -> message.file().isEmpty()).toList()
            : said;
    if (!passedOn.isEmpty()) {
      options.observer().warning(GringoMessage.joined(passedOn));
    }
    return new Run(builder, outputs, said, Duration.ofNanos(System.nanoTime() - start));
  }

  private Run runExactly(List<SourceEdit> edits, Request request, Limits cap, Stop stop) {
    TerminationCheck check =
        TerminationCheck.of(
            source,
            ExactGroundingEdit.usesStandIns(
                source, request.semantics(), request.demanded().isPresent()));
    Run run =
        check.mayNotEnd() ? runWithinLimit(edits, check, cap, stop) : run(edits, false, cap, stop);
    if (run.builder().definesLate() && !plain(stop).definesLate()) {
      throw new InputException(
          InputException.Kind.UNSUPPORTED,
          "a step of this incremental program reads an atom that only a later step derives, so it has no exact grounding; use -s split or --grounding simplified");
    }
    return run;
  }

  /** Time counts too, since gringo can be busy for ever and print little. */
  private Run runWithinLimit(
      List<SourceEdit> edits, TerminationCheck check, Limits cap, Stop stop) {
    ExactLimit limit = exactLimit(stop);
    Limit tripped = limit.exceeded(Optional.empty());
    try (Stop part = stop.part()) {
      part.signalAfter(limit.time());
      try {
        Limits limits = cap.tighten(limit.atoms(), limit.rules(), tripped);
        // The builder is still at work after this part has ended.
        return run(
            edits, false, new ProgramBuilder(ProgramBuilder.Origin.SOURCE, limits, stop), part);
      } catch (LimitReached e) {
        stop.check();
        if (part.reason().isEmpty() && !e.limit().equals(tripped)) {
          throw e;
        }
      }
    }
    throw new LimitReached(
        limit.exceeded(
            check.maker(source.hasScripts() ? List.of() : growing(gringo.sample(edits, stop)))));
  }

  /** The predicates of the later heads in a sample, the most frequent first. */
  private static List<String> growing(List<String> sample) {
    Map<String, Long> counts =
        sample.subList(sample.size() / 2, sample.size()).stream()
            .map(HEAD_NAME::matcher)
            .filter(Matcher::lookingAt)
            .map(head -> ReservedNames.STAND_IN.original(head.group(1)).orElse(head.group(1)))
            .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private ExactLimit exactLimit(Stop stop) {
    Plain known = options.exactLimit() > 0 ? plain : plain(stop);
    return ExactLimit.of(
        options, () -> plain(stop).size(), known == null ? Duration.ZERO : known.time());
  }

  private GroundProgram buildPlain(Run run, Stop stop) {
    ProgramBuilder builder = run.builder();
    Map<Integer, Externals.Value> open = OpenExternals.of(builder, options, stop);
    Map<String, Externals.Value> byName = byName(open, builder);
    boolean definesLate = builder.definesLate();
    GroundProgram program = builder.build(display(), open);
    plain = new Plain(program.size(), run.time(), byName, run.said(), definesLate);
    return program;
  }

  /** Edits must not change which externals are open, so those of the plain program are taken. */
  private GroundProgram build(ProgramBuilder builder, Stop stop) {
    Map<Integer, Externals.Value> open = new TreeMap<>();
    for (Externals.Declaration declaration : builder.externals().declarations()) {
      Externals.Value value =
          plain(stop).openExternals().get(builder.atoms().name(declaration.atom()));
      if (value != null) {
        open.put(declaration.atom(), value);
      }
    }
    return builder.build(display(), open);
  }

  private Plain plain(Stop stop) {
    if (plain == null) {
      ground(Request.plain(), stop);
    }
    return requireNonNull(plain);
  }

  private Display display() {
    return new Display(options.showAll(), shows::shows);
  }
}
