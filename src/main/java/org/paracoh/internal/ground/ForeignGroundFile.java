package org.paracoh.internal.ground;

import com.carrotsearch.hppc.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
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
    Verdict verdict = SourceSolver.solveGround(text, options, stop).verdict();
    if (verdict == Verdict.UNKNOWN) {
      throw refusal;
    }
    return verdict;
  }

  @Override
  public boolean leavesTheoryOpen() {
    return !linesOf('9').isEmpty();
  }

  @Override
  public List<Causes.Warning> warnings() {
    IntArrayList ends = linesOf('0');
    int steps = ends.size();
    return steps < 2
        ? List.of()
        : List.of(
            new Causes.Warning(
                new Place(name, ends.get(steps - 2) + 1, 1, "", ""),
                "the verdict is that of step "
                    + steps
                    + " of "
                    + steps
                    + ", which starts here; the earlier steps may have had another"));
  }

  /** The numbers of the lines that hold a statement of this type. */
  private IntArrayList linesOf(char type) {
    IntArrayList found = new IntArrayList();
    OutputStream scanner =
        new OutputStream() {
          private int recent;
          private int line = 1;

          @Override
          public void write(int next) {
            if (recent == ('\n' << Byte.SIZE | type) && Character.isWhitespace(next)) {
              found.add(line);
            }
            recent = (recent << Byte.SIZE | (next & 0xFF)) & 0xFFFF;
            line += next == '\n' ? 1 : 0;
          }
        };
    try {
      text.write(scanner);
      scanner.write('\n');
    } catch (IOException e) {
      throw OpenInput.unreadable(name, e);
    }
    return found;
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
