package org.paracoh.internal.ground;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.input.TeeInputStream;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.Verdict;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.Signature;
import org.paracoh.internal.solver.SourceSolver;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.SourceProgram;

/** Aspif that paracoh cannot take in. It goes to clasp as it is. */
record ForeignGroundFile(InputException refusal, Subprocess.Feeder text, Options options)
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
        return new ForeignGroundFile(e, stdin -> copy(input, stdin), options);
      }
      try {
        opened.stream().transferTo(start.unbounded());
      } catch (IOException cut) {
        throw OpenInput.unreadable(opened.name(), cut);
      }
      return new ForeignGroundFile(e, start::writeTo, options);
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
    Verdict verdict = SourceSolver.solveGround(text, options, stop).verdict();
    if (verdict == Verdict.UNKNOWN) {
      throw refusal;
    }
    return verdict;
  }

  @Override
  public boolean leavesTheoryOpen() {
    boolean[] found = {false};
    try {
      text.write(
          new OutputStream() {
            private int recent;

            @Override
            public void write(int next) {
              recent = (recent << Byte.SIZE | (next & 0xFF)) & 0xFFFFFF;
              found[0] |= recent == ('\n' << 16 | '9' << 8 | ' ');
            }
          });
    } catch (IOException e) {
      return true;
    }
    return found[0];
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
