package org.paracoh.internal.program.format;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.List;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.ProgramFormat;
import org.paracoh.api.Rewriting;
import org.paracoh.api.Semantics;
import org.paracoh.internal.ground.Grounder;
import org.paracoh.internal.ground.Request;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.program.Believable;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.search.Search;
import org.paracoh.internal.search.rewrite.Export;
import org.paracoh.internal.search.rewrite.Rewritten;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.testing.BruteForce;

/** Reads a ground file, rewrites it in every way, and reads what it wrote. */
final class GroundFuzzer {
  private static final Options OPTIONS = Options.builder().maxRules(100_000).build();

  private GroundFuzzer() {}

  /** Returns false if the bytes are refused, or are in another format. */
  static boolean accepts(OpenInput.Format format, byte[] data) {
    GroundProgram program;
    try (OpenInput opened = OpenInput.of(input(data))) {
      // Source has its own target, which keeps #include away from the disk.
      if (opened.format() != format) {
        return false;
      }
      program = read(data);
    } catch (InputException | LimitReached e) {
      return false;
    }
    for (Semantics semantics : BruteForce.paperSemantics()) {
      Believable believable = Believable.of(program, semantics);
      for (Rewriting kind : Rewriting.values()) {
        if (kind == Rewriting.COMPACT || !program.extended()) {
          BitSet atoms = Search.believable(program, kind, believable);
          export(new Export(program, Rewritten.of(kind, program, semantics, atoms)));
        }
      }
    }
    return true;
  }

  private static void export(Export export) {
    for (ProgramFormat format : ProgramFormat.values()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      export.write(format, out);
      if (format != ProgramFormat.TEXT) {
        read(out.toByteArray());
      }
    }
  }

  private static GroundProgram read(byte[] data) {
    return Grounder.read(
            List.of(input(data)), OPTIONS, Grounder.Purpose.values()[data.length % 2], new Stop())
        .ground(Request.plain(), new Stop())
        .program();
  }

  private static Input input(byte[] data) {
    return Input.stream("fuzz", new ByteArrayInputStream(data));
  }
}
