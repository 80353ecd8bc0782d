package org.paracoh.internal.ground;

import java.util.List;
import java.util.Optional;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.internal.input.OpenInput;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.SourceReader;

/** Turns the user's input into ground programs, whether that input is source or a ground file. */
public interface Grounder {
  Grounded ground(Request request, Stop stop);

  /** Absent for a ground file. */
  Optional<SourceProgram> source();

  /** What gringo remarked on the plain program, once that has been grounded. */
  List<GringoMessage> remarks();

  /** {@code keepLines} lets a ground file be traced, at the price of an int for each rule. */
  static Grounder read(List<Input> inputs, Options options, boolean keepLines, Stop stop) {
    SourceReader source = new SourceReader(options);
    for (Input input : inputs) {
      try (OpenInput opened = OpenInput.of(input)) {
        if (opened.format() == OpenInput.Format.SOURCE) {
          source.add(input, opened);
        } else if (inputs.size() == 1) {
          return new GroundFile(opened, options, keepLines, stop);
        } else {
          throw new InputException(
              input.name() + ": a ground file (aspif or smodels) must be the only input");
        }
      }
      stop.check();
    }
    return new SourceGrounder(source.finish(), options);
  }
}
