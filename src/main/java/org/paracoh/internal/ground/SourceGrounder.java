package org.paracoh.internal.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Grounding;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Semantics;
import org.paracoh.api.Size;
import org.paracoh.internal.ground.edit.ExactGroundingEdit;
import org.paracoh.internal.ground.edit.OptionalFactsEdit;
import org.paracoh.internal.ground.edit.ShowEdit;
import org.paracoh.internal.ground.edit.SourceEdit;
import org.paracoh.internal.ground.edit.TagEdit;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Display;
import org.paracoh.internal.program.Externals;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.Statement;

/** Grounds source with the edits that a request calls for. Requests may come in any order. */
final class SourceGrounder implements Grounder {
  private static final long EXACT_ATOMS = 300_000;
  private static final long EXACT_RULES = 3_000_000;
  private static final long EXACT_FACTOR = 10;

  /** What other groundings need to know of the plain one. */
  private record Plain(
      Size size, Map<String, Externals.Value> openExternals, List<GringoMessage> remarks) {}

  private final SourceProgram source;
  private final Options options;
  private final Purpose purpose;
  private final ShowEdit shows;
  private final Gringo gringo;
  private volatile @Nullable Plain plain;

  SourceGrounder(SourceProgram source, Options options, Purpose purpose) {
    this.source = source;
    this.purpose = purpose;
    this.options = options;
    shows = new ShowEdit(source);
    gringo = new Gringo(source, options);
    UngroundedParts.warnOf(source, options.observer());
  }

  @Override
  public Optional<SourceProgram> source() {
    return Optional.of(source);
  }

  @Override
  public List<GringoMessage> remarks() {
    Plain known = plain;
    return known == null ? List.of() : known.remarks();
  }

  @Override
  public Grounded ground(Request request, Stop stop) {
    List<SourceEdit> edits = new ArrayList<>(List.of(shows));
    TagEdit tags = request.traced() ? new TagEdit(source) : null;
    if (tags != null) {
      edits.add(tags);
    }
    if (!request.optionalFacts().isEmpty()) {
      edits.add(new OptionalFactsEdit(request.optionalFacts()::contains));
    }
    Optional<Statement> uncovered = Optional.empty();
    Limits limits = request.cap().orElse(Limits.of(options));
    if (request.kind() == Grounding.EXACT) {
      ExactGroundingEdit exact =
          new ExactGroundingEdit(
              source, request.semantics(), statements -> gringo.unsafeVariables(statements, stop));
      edits.add(exact);
      uncovered = exact.uncovered();
      limits = source.hasVariables() ? exactLimits(request.semantics(), stop) : limits;
    }
    ProgramBuilder builder = new ProgramBuilder(ProgramBuilder.Origin.SOURCE, limits, stop);
    Outputs outputs = new Outputs(builder.naming());
    boolean first = request.isPlain() && plain == null;
    List<GringoMessage> said = gringo.ground(edits, first, builder, outputs::accept, stop);
    List<GringoMessage> passedOn =
        purpose == Purpose.EXPLAIN
            ? said.stream().filter(message -> message.file().isEmpty()).toList()
            : said;
    if (!passedOn.isEmpty()) {
      options.observer().warning(GringoMessage.joined(passedOn));
    }
    GroundProgram program = first ? buildPlain(builder, said, stop) : build(builder, stop);
    String name = source.files().isEmpty() ? "" : source.files().get(0).name();
    Grounding kind = uncovered.isPresent() ? Grounding.SIMPLIFIED : request.kind();
    if (tags == null) {
      return new Grounded(
          program, kind, Provenance.untraced(name, source(), outputs.optionalFacts()), uncovered);
    }
    Untagging untagged = new Untagging(program, tags.tagged(), outputs.tags());
    return new Grounded(
        untagged.program(),
        kind,
        new Provenance(
            name,
            source(),
            untagged.origins(),
            untagged.constraintOrigins(),
            outputs.instances(),
            outputs.optionalFacts()),
        uncovered);
  }

  private GroundProgram buildPlain(ProgramBuilder builder, List<GringoMessage> remarks, Stop stop) {
    Map<Integer, Externals.Value> open = OpenExternals.of(builder, options, stop);
    Map<String, Externals.Value> byName = new HashMap<>();
    open.forEach((atom, value) -> byName.put(builder.atoms().name(atom), value));
    GroundProgram program = builder.build(display(), open);
    plain = new Plain(program.size(), byName, remarks);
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

  private Limits exactLimits(Semantics semantics, Stop stop) {
    Optional<Statement> suspect = TerminationCheck.suspect(source, semantics);
    if (suspect.isEmpty()) {
      return Limits.of(options);
    }
    boolean given = options.exactLimit() > 0;
    long atoms =
        given ? options.exactLimit() : EXACT_ATOMS + EXACT_FACTOR * plain(stop).size().atoms();
    long rules = given ? Long.MAX_VALUE : EXACT_RULES + EXACT_FACTOR * plain(stop).size().rules();
    Place place = suspect.get().place();
    String message =
        place.position()
            + ": exact grounding outgrew its limit and may never end, since this rule keeps making new terms once nothing under 'not' is settled:\n  "
            + place.rule()
            + "\nUse --grounding simplified, or raise --exact-limit (now "
            + atoms
            + " atoms)";
    return Limits.of(options)
        .tighten(atoms, rules, new Limit(Limit.Kind.EXACT_GROUNDING, message, Optional.of(place)));
  }

  private Display display() {
    return new Display(options.showAll(), shows::shows);
  }
}
