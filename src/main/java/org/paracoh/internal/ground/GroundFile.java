package org.paracoh.internal.ground;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.paracoh.api.Grounding;
import org.paracoh.api.Options;
import org.paracoh.internal.format.AspifReader;
import org.paracoh.internal.format.SmodelsReader;
import org.paracoh.internal.input.OpenInput;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Display;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.syntax.SourceProgram;

/** An aspif or smodels file, which is taken as it is. */
final class GroundFile implements Grounder {
  private final String name;
  private final GroundProgram program;

  GroundFile(OpenInput opened, Options options, boolean keepLines, Stop stop) {
    name = opened.name();
    ProgramBuilder builder =
        new ProgramBuilder(
            keepLines ? ProgramBuilder.Origin.GROUND_WITH_LINES : ProgramBuilder.Origin.GROUND,
            Limits.of(options),
            stop);
    try {
      if (opened.format() == OpenInput.Format.ASPIF) {
        AspifReader.read(opened.stream(), name, builder);
      } else {
        SmodelsReader.read(opened.stream(), name, builder);
      }
    } catch (IOException e) {
      throw OpenInput.unreadable(name, e);
    }
    program =
        builder.build(
            new Display(options.showAll(), atom -> true), OpenExternals.of(builder, options, stop));
  }

  @Override
  public Grounded ground(Request request, Stop stop) {
    Provenance provenance =
        request.traced() ? lines() : Provenance.untraced(name, Optional.empty(), Map.of());
    return new Grounded(program, Grounding.EXACT, provenance, Optional.empty());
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
        name,
        Optional.empty(),
        origins,
        IntStream.range(0, origins.size()).toArray(),
        List.of(),
        Map.of());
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
