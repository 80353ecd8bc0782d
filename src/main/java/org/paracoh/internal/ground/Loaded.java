package org.paracoh.internal.ground;

import java.io.IOException;
import java.util.List;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.format.AspifReader;
import org.paracoh.internal.format.SmodelsReader;
import org.paracoh.internal.input.OpenInput;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Display;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.syntax.SourceReader;

/** The user's inputs once they are read: source that is still to be grounded, or a ground file. */
public sealed interface Loaded {
  /** Source files. */
  record Source(Grounder grounder) implements Loaded {}

  /** An aspif or smodels file. */
  record Ground(String name, GroundProgram program) implements Loaded {}

  static Loaded read(List<Input> inputs, Options options, boolean keepLines, Stop stop) {
    SourceReader source = new SourceReader(options);
    for (Input input : inputs) {
      try (OpenInput opened = OpenInput.of(input)) {
        if (opened.format() == OpenInput.Format.SOURCE) {
          source.add(input, opened);
        } else if (inputs.size() == 1) {
          return new Ground(input.name(), ground(opened, options, keepLines, stop));
        } else {
          throw new InputException(
              input.name() + ": a ground file (aspif or smodels) must be the only input");
        }
      }
      stop.check();
    }
    return new Source(new Grounder(source.finish(), options, stop));
  }

  private static GroundProgram ground(
      OpenInput opened, Options options, boolean keepLines, Stop stop) {
    ProgramBuilder builder =
        new ProgramBuilder(
            keepLines ? ProgramBuilder.Origin.GROUND_WITH_LINES : ProgramBuilder.Origin.GROUND,
            Limits.of(options),
            stop);
    try {
      if (opened.format() == OpenInput.Format.ASPIF) {
        AspifReader.read(opened.stream(), opened.name(), builder);
      } else {
        SmodelsReader.read(opened.stream(), opened.name(), builder);
      }
    } catch (IOException e) {
      throw OpenInput.unreadable(opened.name(), e);
    }
    return builder.build(
        new Display(options.showAll(), name -> true), OpenExternals.of(builder, options, stop));
  }
}
