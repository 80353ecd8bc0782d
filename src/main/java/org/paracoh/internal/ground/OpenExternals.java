package org.paracoh.internal.ground;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.paracoh.api.Options;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.program.Externals;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.program.format.AspifWriter;
import org.paracoh.internal.solver.Clingo;
import org.paracoh.internal.solver.ClingoVersion;
import org.paracoh.internal.solver.SolverFault;
import org.paracoh.internal.solver.SolverLocator;

/**
 * Decides which external atoms are true or free. A rule for such an atom overrides its value,
 * unless clasp drops that rule as idle, so clasp is asked wherever there is one.
 */
final class OpenExternals {
  private static final int UNSATISFIABLE = 20;

  private OpenExternals() {}

  static Map<Integer, Externals.Value> of(ProgramBuilder builder, Options options, Stop stop) {
    Map<Integer, Externals.Value> open = builder.externals().open();
    // Only a ground file on WASP gets here without clingo.
    if (open.keySet().removeIf(builder::defines)
        && SolverLocator.find(SolverKind.CLINGO, SolverLocator.clingoFlag(options)).isPresent()) {
      open.putAll(keptByClasp(builder, options, stop));
    }
    return open;
  }

  private static Map<Integer, Externals.Value> keptByClasp(
      ProgramBuilder builder, Options options, Stop stop) {
    Map<Integer, Externals.Value> kept = new HashMap<>();
    Clingo clingo = SolverLocator.clingo(options);
    clingo.version(stop).ifPresent(ClingoVersion::requireSupported);
    Subprocess.Exit exit =
        Subprocess.runSolver(
            clingo.command("--mode=clasp", "--pre=aspif", "--eq=0"),
            stop,
            stdin -> write(builder, stdin),
            stdout -> {
              BufferedReader lines = new BufferedReader(new InputStreamReader(stdout, ISO_8859_1));
              for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("5 ") && line.matches("5 \\d{1,9} [01]")) {
                  kept.put(
                      Integer.parseInt(line.substring(2, line.length() - 2)),
                      line.endsWith("1") ? Externals.Value.TRUE : Externals.Value.FREE);
                }
              }
              return true;
            });
    if (!Set.of(0, UNSATISFIABLE).contains(exit.code())
        || exit.unreadable().isPresent()
        || !exit.tookInput()) {
      Subprocess.ruleOutInterrupt(stop);
      throw SolverFault.of("clingo (reading externals)", exit, "");
    }
    return kept;
  }

  /** In the order of reading, since clasp simplifies each rule by what came before it. */
  private static void write(ProgramBuilder builder, OutputStream stdin) throws IOException {
    Deque<Externals.Declaration> waiting = new ArrayDeque<>(builder.externals().declarations());
    AspifWriter writer = new AspifWriter(stdin);
    int[] written = {0};
    try {
      builder
          .rules()
          .forEach(
              rule -> {
                while (!waiting.isEmpty() && waiting.element().rulesBefore() == written[0]) {
                  writer.external(waiting.remove());
                }
                writer.add(rule);
                written[0]++;
              });
      waiting.forEach(writer::external);
      writer.finish();
    } catch (UncheckedIOException e) {
      throw new IOException(e);
    }
  }
}
