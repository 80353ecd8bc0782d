package org.paracoh.internal.ground;

import java.util.HashMap;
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
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Display;
import org.paracoh.internal.program.Externals;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.Statement;

/** Grounds a source program, as gringo would or exactly. */
public final class Grounder {
  private static final long EXACT_ATOMS = 300_000;
  private static final long EXACT_RULES = 3_000_000;
  private static final long EXACT_FACTOR = 10;

  private final SourceProgram source;
  private final Options options;
  private final ShowStatements shows;
  private final Gringo gringo;
  private @Nullable Size simplifiedSize;
  private final Map<String, Externals.Value> openExternals = new HashMap<>();
  private final Stop stop;
  private boolean remarked;

  public Grounder(SourceProgram source, Options options, Stop stop) {
    this.source = source;
    this.options = options;
    this.stop = stop;
    shows = new ShowStatements(source);
    gringo = new Gringo(source, options, stop);
  }

  public SourceProgram source() {
    return source;
  }

  public Map<String, String> constants() {
    return options.constants();
  }

  public GroundProgram simplified() {
    boolean remarks = !remarked;
    remarked = true;
    ProgramBuilder builder = gringo.ground(shows, () -> "", Limits.of(options), remarks);
    Map<Integer, Externals.Value> open = OpenExternals.of(builder, options, stop);
    open.forEach((atom, value) -> openExternals.put(builder.atoms().name(atom), value));
    GroundProgram program = builder.build(display(), open);
    simplifiedSize = program.size();
    return program;
  }

  public GroundProgram exact(Semantics semantics) {
    return exact(semantics, shows, "");
  }

  /** Grounds with some rules replaced and others appended; exactly means for semi-equilibrium. */
  public GroundProgram edited(Grounding grounding, Edit edit, String appendix) {
    remarked = true;
    Edit both =
        statement ->
            statement.kind() == Statement.Kind.SHOW
                ? shows.replace(statement)
                : edit.replace(statement);
    return grounding == Grounding.EXACT
        ? exact(Semantics.SEMI_EQUILIBRIUM, both, appendix)
        : build(gringo.ground(both, () -> appendix, Limits.of(options), false));
  }

  private GroundProgram exact(Semantics semantics, Edit base, String appendix) {
    boolean variableFree = !source.hasVariables();
    Limits limits = variableFree ? Limits.of(options) : exactLimits(semantics);
    Unsettling unsettling = new Unsettling(variableFree, semantics, base);
    boolean hasParts =
        source.statements().stream()
            .anyMatch(statement -> statement.kind() == Statement.Kind.PROGRAM);
    Edit edit =
        statement -> {
          if (hasParts) {
            unsettling.forgetDeclared();
          }
          return unsettling.replace(statement);
        };
    ProgramBuilder builder =
        gringo.ground(edit, () -> unsettling.appendix() + appendix, limits, false);
    return build(builder);
  }

  /** Edits must not change which externals are open, so those of the plain program are taken. */
  private GroundProgram build(ProgramBuilder builder) {
    Map<Integer, Externals.Value> open = new TreeMap<>();
    for (Externals.Declaration declaration : builder.externals().declarations()) {
      simplifiedSize();
      Externals.Value value = openExternals.get(builder.atoms().name(declaration.atom()));
      if (value != null) {
        open.put(declaration.atom(), value);
      }
    }
    return builder.build(display(), open);
  }

  private Size simplifiedSize() {
    return simplifiedSize != null ? simplifiedSize : simplified().size();
  }

  private Limits exactLimits(Semantics semantics) {
    Optional<Statement> suspect = Growth.suspect(source, semantics);
    if (suspect.isEmpty()) {
      return Limits.of(options);
    }
    boolean given = options.exactLimit() > 0;
    long atoms =
        given ? options.exactLimit() : EXACT_ATOMS + EXACT_FACTOR * simplifiedSize().atoms();
    long rules = given ? Long.MAX_VALUE : EXACT_RULES + EXACT_FACTOR * simplifiedSize().rules();
    Place place = suspect.get().place();
    return Limits.of(options)
        .tighten(
            atoms,
            rules,
            new Limit(
                Limit.Kind.EXACT_GROUNDING,
                place.position()
                    + ": exact grounding outgrew its limit and may never end, since this rule keeps making new terms once nothing under 'not' is settled:\n  "
                    + place.rule()
                    + "\nUse --grounding simplified, or raise --exact-limit (now "
                    + atoms
                    + " atoms)",
                Optional.of(place)));
  }

  private Display display() {
    return new Display(options.showAll(), shows::shows);
  }
}
