package org.paracoh.internal.ground;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.ParacohException;
import org.paracoh.internal.format.AspifReader;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;
import org.paracoh.internal.program.Limits;
import org.paracoh.internal.program.Naming;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.solver.SolverFault;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.internal.syntax.SourceProgram;
import org.paracoh.internal.syntax.Span;
import org.paracoh.internal.syntax.Statement;
import org.paracoh.internal.syntax.Token;

/** Runs clingo as a grounder on an edited program, and reads its aspif as it flows. */
final class Gringo {
  private static final String PYTHON_TO_STDERR =
      "#script (python)\nimport sys\nsys.stdout = sys.stderr\n#end.\n";
  private static final String LUA_TO_STDERR =
      """
      #script (lua)
      io.output(io.stderr)
      function print(...)
        for i = 1, select("#", ...) do io.write(i > 1 and "\\t" or "", tostring((select(i, ...)))) end
        io.write("\\n")
      end
      #end.
      """;

  private final SourceProgram source;
  private final Options options;
  private final Stop stop;
  private final String constants;

  Gringo(SourceProgram source, Options options, Stop stop) {
    this.source = source;
    this.options = options;
    this.stop = stop;
    constants = constants(options);
  }

  /** {@code remarks} passes on clingo's warnings, whose columns are right for an unedited rule. */
  ProgramBuilder ground(Edit edit, Supplier<String> appendix, Limits limits, boolean remarks) {
    ProgramBuilder builder = new ProgramBuilder(ProgramBuilder.Origin.SOURCE, limits, stop);
    Assembly assembly = new Assembly(source, constants + redirections());
    Subprocess.Exit exit =
        Subprocess.runSolver(
            command(remarks),
            stop,
            stdin -> assembly.write(stdin, edit, appendix),
            stdout -> {
              try {
                AspifReader.readGrounding(
                    stdout, builder, (name, condition) -> route(name, condition, builder.naming()));
              } catch (InputException e) {
                if (e.kind() == InputException.Kind.TOO_LARGE) {
                  throw new InputException(
                      e.kind(),
                      source.files().get(0).name()
                          + ": the weights of an aggregate overflow: they add up to over "
                          + Integer.MAX_VALUE,
                      null,
                      e);
                }
                throw new IOException(e.getMessage(), e);
              }
              return true;
            });
    if (exit.code() != 0 || exit.unreadable().isPresent() || !exit.tookInput()) {
      throw failure(exit);
    }
    source
        .unfinished()
        .ifPresent(
            statement -> {
              throw statement.error(
                  InputException.Kind.INVALID, "error: the file ends inside this statement");
            });
    String said = assembly.relocate(exit.stderr().text()).strip();
    if (!said.isEmpty()) {
      options.observer().warning(said);
    }
    return builder;
  }

  private List<String> command(boolean remarks) {
    Path clingo = SolverLocator.clingo(options);
    return List.of(
        clingo.toString(), "--mode=gringo", "--fast-exit", remarks ? "--warn=all" : "--warn=none");
  }

  /** Our edits would show in clingo's message, so the error is provoked again without them. */
  private ParacohException failure(Subprocess.Exit edited) {
    if (isInputError(edited)) {
      Assembly plain = new Assembly(source, constants);
      Subprocess.Exit exit =
          Subprocess.run(
              command(false),
              stop,
              stdin -> plain.write(stdin, Edit.NONE, () -> ""),
              stdout -> true);
      if (isInputError(exit)) {
        String messages = plain.relocate(exit.stderr().text());
        String located =
            messages.replaceAll(
                "(?m)^\\*\\*\\* ERROR: \\(\\w+\\): (parsing failed|grounding stopped because of errors)$",
                "");
        return new InputException((located.isBlank() ? messages : located).strip());
      }
    }
    Subprocess.ruleOutInterrupt(stop);
    return SolverFault.of("clingo (grounding)", edited, "");
  }

  private static boolean isInputError(Subprocess.Exit exit) {
    return (exit.code() == 1 || exit.code() == 65) && exit.stderr().text().contains(": error: ");
  }

  private static void route(byte[] name, IntArrayList condition, Naming naming) {
    String text = name.length > 0 && name[0] == '_' ? new String(name, ISO_8859_1) : "";
    Optional<String> original = StandIns.original(text);
    if (text.startsWith(ShowStatements.TERM)) {
      naming.term(
          Arrays.copyOfRange(name, ShowStatements.TERM.length(), name.length - 1), condition);
    } else if (original.isEmpty()) {
      naming.output(name, condition);
    } else if (condition.size() == 1) {
      naming.alias(original.get().getBytes(ISO_8859_1), condition.get(0));
    }
  }

  private String redirections() {
    Set<String> scripts = new LinkedHashSet<>();
    for (Statement statement : source.statements()) {
      if (statement.kind() == Statement.Kind.SCRIPT) {
        scripts.add(
            statement.text().substring(0, statement.text().indexOf(')')).contains("lua")
                ? LUA_TO_STDERR
                : PYTHON_TO_STDERR);
      }
    }
    return String.join("", scripts);
  }

  private static String constants(Options options) {
    StringBuilder text = new StringBuilder();
    options
        .constants()
        .forEach(
            (name, value) -> {
              Span identifier = Span.lex("-c", name);
              Span term = Span.lex("-c " + name, value);
              if (identifier.size() != 1
                  || !identifier.has(0, Token.Kind.NAME)
                  || !term.isGroundTerm()) {
                throw new InputException(
                    "-c takes a constant and a ground term, such as n=5, not '"
                        + name
                        + "="
                        + value
                        + "'");
              }
              text.append("#const ")
                  .append(identifier.text())
                  .append('=')
                  .append(term.text())
                  .append(". [override]\n");
            });
    return text.toString();
  }
}
