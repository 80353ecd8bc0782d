package org.paracoh.internal.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.Optional;
import org.paracoh.api.InputException;
import org.paracoh.api.Limit;
import org.paracoh.api.Options;
import org.paracoh.api.ProgramFormat;
import org.paracoh.api.Rewriting;
import org.paracoh.api.Transformation;
import org.paracoh.internal.ground.Grounded;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Beliefs;
import org.paracoh.internal.program.Believable;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.rewrite.Export;
import org.paracoh.internal.search.rewrite.Rewritten;

/** Writes the rewritten program. */
public final class TransformRun {
  private TransformRun() {}

  public static Transformation run(Call call, ProgramFormat format, OutputStream out) {
    Options options = call.options();
    if (Beliefs.areLayered(options.semantics())) {
      throw new InputException(
          "transform has no form for -s split: no single rewritten program has the split models as its candidates with minimal gaps");
    }
    Optional<Limit> limit =
        call.supervise(
            stop -> {
              Grounded grounded =
                  call.ground(
                      Request.of(
                          call.read(Grounder.Purpose.SOLVE, stop).first(), options.semantics()),
                      stop);
              grounded.requireAllBeliefs(options.semantics());
              GroundProgram program = grounded.program();
              options.observer().phase("rewriting");
              Rewriting kind = Search.rewritingFor(program, options);
              BitSet believable =
                  Search.believable(program, kind, Believable.of(program, options.semantics()));
              Rewritten rewritten = Rewritten.of(kind, program, options.semantics(), believable);
              if (options.measureRewriting()) {
                call.measured(rewritten);
              }
              new Export(program, rewritten).write(format, new Guarded(out, stop));
            });
    return new Transformation(call.grounding(), call.statistics(), limit);
  }

  /** Lets nothing through once the run has been stopped. */
  private static final class Guarded extends OutputStream {
    private final OutputStream out;
    private final Stop stop;

    Guarded(OutputStream out, Stop stop) {
      this.out = out;
      this.stop = stop;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      stop.check();
      out.write(bytes, start, length);
    }
  }
}
