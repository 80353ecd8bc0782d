package org.paracoh.internal.ground;

import com.carrotsearch.hppc.IntIntHashMap;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.paracoh.api.Grounding;
import org.paracoh.api.Options;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.Display;
import org.paracoh.internal.program.Externals;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.program.format.AspifReader;
import org.paracoh.internal.program.format.SmodelsReader;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.SourceProgram;

/** An aspif or smodels file, which is taken as it is. */
final class GroundFile implements Grounder {
  private final String name;
  private final GroundProgram program;
  private final boolean hasRuledExternal;

  GroundFile(OpenInput opened, InputStream text, Options options, Purpose purpose, Stop stop) {
    name = opened.name();
    ProgramBuilder builder =
        new ProgramBuilder(
            purpose != Purpose.SOLVE
                ? ProgramBuilder.Origin.GROUND_WITH_LINES
                : ProgramBuilder.Origin.GROUND,
            Limits.of(options),
            stop);
    try {
      if (opened.format() == OpenInput.Format.ASPIF) {
        AspifReader.read(text, name, builder);
      } else {
        SmodelsReader.read(text, name, builder);
      }
    } catch (IOException e) {
      throw OpenInput.unreadable(name, e);
    }
    if (purpose == Purpose.EXPLAIN) {
      options.whyNot().ifPresent(atom -> Demand.addTo(builder, atom, name));
    }
    hasRuledExternal = builder.externals().open().keySet().stream().anyMatch(builder::defines);
    program =
        builder.build(
            new Display(options.showAll(), atom -> true), OpenExternals.of(builder, options, stop));
  }

  @Override
  public Grounded ground(Request request, Stop stop) {
    Provenance provenance =
        request.traced() ? lines() : Provenance.untraced(name, Optional.empty());
    return new Grounded(program, Grounding.EXACT, provenance, Optional.empty(), Set.of());
  }

  @Override
  public OptionalFacts withOptionalFacts(Set<Signature> predicates, Limits cap, Stop stop) {
    Atoms atoms = program.atoms();
    Map<Integer, String> dropping = new TreeMap<>();
    IntIntHashMap switches = new IntIntHashMap();
    RuleStore rules = new RuleStore();
    for (int fact : Bits.members(atoms.facts())) {
      if (atoms.isNamed(fact) && predicates.contains(Signature.of(atoms.name(fact)))) {
        int drop = atoms.count() + 1 + switches.size();
        switches.put(fact, drop);
        dropping.put(drop, atoms.name(fact));
        rules.add(new Rule().choose(drop));
      }
    }
    program
        .rules()
        .forEach(
            rule ->
                rules.add(
                    rule.isFact() && switches.containsKey(rule.soleHead())
                        ? rule.when(-switches.get(rule.soleHead()))
                        : rule));
    GroundProgram optional =
        program.withRules(rules, switches.size(), Bits.of(switches.keys().toArray()));
    return new OptionalFacts(
        dropping,
        new ExternalCases(optional, new Externals(), List.of(), new BitSet(), stop),
        Optional.empty(),
        !hasRuledExternal);
  }

  private Provenance lines() {
    List<Origin> origins = new ArrayList<>();
    int[] index = {0};
    program
        .rules()
        .forEach(
            rule -> {
              if (rule.isConstraint()) {
                origins.add(new Origin.Line(index[0]));
              }
              index[0]++;
            });
    return new Provenance(
        name, Optional.empty(), origins, IntStream.range(0, origins.size()).toArray(), List.of());
  }

  @Override
  public Optional<SourceProgram> source() {
    return Optional.empty();
  }

  @Override
  public List<GringoMessage> remarks() {
    return List.of();
  }
}
