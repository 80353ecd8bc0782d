package org.paracoh.internal.ground;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.input.TeeInputStream;
import org.paracoh.api.Causes;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.Place;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.solver.SourceSolver;
import org.paracoh.internal.solver.Theories;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.SourceProgram;

/** Aspif that paracoh cannot take in. It goes to clasp as it is. */
record ForeignGroundFile(
    String name, InputException refusal, Subprocess.Feeder text, Options options)
    implements Grounder, Foreign {
  /** So much of a pipe is kept, in case it has to be read again. */
  private static final int MOST_KEPT_BYTES = 1 << 26;

  /** The file as a {@link GroundFile} if it can be one. */
  static Grounder orPlain(
      Input input, OpenInput opened, Options options, Purpose purpose, Stop stop) {
    boolean reopens =
        input instanceof Input.FromText
            || (input instanceof Input.FromFile file && Files.isRegularFile(file.path()));
    Start start = new Start();
    InputStream stream = reopens ? opened.stream() : new TeeInputStream(opened.stream(), start);
    try {
      return new GroundFile(opened, stream, options, purpose, stop);
    } catch (InputException e) {
      if (e.kind() != InputException.Kind.UNSUPPORTED || start.size() > MOST_KEPT_BYTES) {
        throw e;
      }
      if (reopens) {
        return new ForeignGroundFile(opened.name(), e, stdin -> copy(input, stdin), options);
      }
      try {
        opened.stream().transferTo(start.unbounded());
      } catch (IOException cut) {
        throw OpenInput.unreadable(opened.name(), cut);
      }
      return new ForeignGroundFile(opened.name(), e, start::writeTo, options);
    }
  }

  private static void copy(Input input, OutputStream out) throws IOException {
    try (OpenInput again = OpenInput.of(input)) {
      again.stream().transferTo(out);
    }
  }

  /** The first bytes of a stream. */
  private static final class Start extends ByteArrayOutputStream {
    private boolean bounded = true;

    Start unbounded() {
      bounded = false;
      return this;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      if (!bounded || count <= MOST_KEPT_BYTES) {
        super.write(bytes, offset, length);
      }
    }
  }

  @Override
  public Verdict verdict(Stop stop) {
    Options running = Theories.inPlaceOfClingo(options);
    boolean withTheory =
        Theories.inUse(running, stop).isPresent()
            && !AspifOutline.of(name, text).theoryAtoms().isEmpty();
    Verdict verdict = SourceSolver.solveGround(text, withTheory, running, stop).verdict();
    if (verdict == Verdict.UNKNOWN) {
      throw refusal;
    }
    return verdict;
  }

  @Override
  public Optional<Causes.Warning> unreadTheory(Stop stop) {
    Map<String, Place> atoms = AspifOutline.of(name, text).theoryAtoms();
    return atoms.isEmpty()
        ? Optional.empty()
        : UnreadTheory.among(atoms, true, Theories.inUse(Theories.inPlaceOfClingo(options), stop));
  }

  @Override
  public List<Causes.Warning> warnings() {
    List<Place> starts = AspifOutline.of(name, text).steps();
    int steps = starts.size();
    return steps < 2
        ? List.of()
        : List.of(
            new Causes.Warning(
                starts.get(steps - 1),
                "the verdict is that of step "
                    + steps
                    + " of "
                    + steps
                    + ", which starts here; the earlier steps may have had another"));
  }

  @Override
  public Optional<Foreign> foreign() {
    return Optional.of(this);
  }

  @Override
  public Grounded ground(Request request, Stop stop) {
    throw refusal;
  }

  @Override
  public OptionalFacts withOptionalFacts(Set<Signature> predicates, Limits cap, Stop stop) {
    throw refusal;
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
