package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.paracoh.Paracoh;
import org.paracoh.api.ProgramFormat;
import org.paracoh.api.Transformation;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.report.AtomicFile;
import org.paracoh.internal.report.Names;
import org.paracoh.internal.report.ResultText;

/** Prints the rewritten program. */
final class TransformCommand implements Command {
  private static final Option TO =
      Arguments.valued(null, "to", "FORMAT", "text (default), aspif or smodels");
  private static final Option OUTPUT =
      Arguments.valued("o", "output", "FILE", "write there, in whole or not at all");

  @Override
  public String name() {
    return "transform";
  }

  @Override
  public String summary() {
    return "Print the rewritten program, whose answer sets are the candidates";
  }

  @Override
  public String usage() {
    return "[options] [FILE...]";
  }

  @Override
  public String examples() {
    return """
        paracoh transform --rewriting epistemic -s semi-stable program.lp
        paracoh transform --to smodels --stats program.lp | wasp
        """;
  }

  @Override
  public List<Option> options() {
    return Flags.after(TO, OUTPUT, Flags.SEMANTICS);
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Optional<Path> file = arguments.path(OUTPUT);
    if (file.isPresent()) {
      OutputFile.vet(file.get(), arguments.operands());
      AtomicFile.write(file.get(), out -> transform(arguments, console, out));
    } else {
      transform(arguments, console, console.out());
      console.print("");
    }
    return ExitCode.SUCCESS;
  }

  private static void transform(Arguments arguments, Console console, OutputStream out) {
    ProgramFormat format =
        arguments.choice(TO, List.of(ProgramFormat.values())).orElse(ProgramFormat.TEXT);
    boolean onTerminal = console.stdoutIsTerminal() && !arguments.has(OUTPUT);
    Transformation done;
    try (ProgressLine progress = new ProgressLine(console)) {
      ByteArrayOutputStream held = new ByteArrayOutputStream();
      done =
          new Paracoh(Flags.options(arguments, console, progress).build())
              .transform(
                  format, onTerminal ? held : out, Flags.inputs(arguments.operands(), console));
      progress.aside(() -> console.print(Names.printable(held.toString(UTF_8))));
    }
    if (done.stoppedBy().isPresent()) {
      throw new LimitReached(done.stoppedBy().get());
    }
    if (arguments.has(Flags.STATS)) {
      console.err().print(ResultText.statistics(done.statistics(), done.grounding()));
    }
  }
}
