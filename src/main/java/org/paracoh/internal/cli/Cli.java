package org.paracoh.internal.cli;

import java.io.File;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.InputException;
import org.paracoh.api.SolverException;
import org.paracoh.internal.process.LimitReached;
import org.paracoh.internal.run.Bugs;
import org.paracoh.internal.source.syntax.Spelling;

/** Picks the command, and turns every failure into a message and an exit code. */
final class Cli {
  private static final Option HELP = Arguments.flag("h", "help", "show this help");
  private static final Option VERSION = Arguments.flag(null, "version", "show the version");

  /** The first one runs when no command is named. */
  static final List<Command> COMMANDS =
      List.of(
          new SolveCommand(),
          new QueryCommand(),
          new CheckCommand(),
          new ExplainCommand(),
          new RelaxCommand(),
          new TransformCommand(),
          new CaptureCommand(),
          new BenchCommand(),
          new DoctorCommand());

  private Cli() {}

  static int run(List<String> words, Console console) {
    try {
      return dispatch(words, console);
    } catch (InputException e) {
      return fail(console, e.getMessage(), ExitCode.BAD_INPUT);
    } catch (SolverException e) {
      return fail(console, e.getMessage(), ExitCode.SOLVER_FAILED);
    } catch (LimitReached e) {
      return fail(console, e.getMessage(), ExitCode.UNDECIDED);
    } catch (UncheckedIOException e) {
      String cause = String.valueOf(e.getCause() == null ? null : e.getCause().getMessage());
      return cause.contains("Broken pipe")
          ? ExitCode.STDOUT_CLOSED
          : fail(console, "cannot write the output: " + cause, ExitCode.BAD_INPUT);
    } catch (OutOfMemoryError e) {
      return fail(
          console,
          "Java ran out of memory; raise it with PARACOH_JAVA_OPTS=-Xmx...",
          ExitCode.UNDECIDED);
    } catch (RuntimeException | StackOverflowError e) {
      // Never Java's own exit code 1, which would read as "incoherent".
      return fail(console, String.valueOf(Bugs.asFailure(e).getMessage()), ExitCode.SOLVER_FAILED);
    }
  }

  static List<Option> optionsOf(Command command) {
    List<Option> options = new ArrayList<>(command.options());
    options.add(HELP);
    options.add(VERSION);
    return options;
  }

  static String version() {
    return Objects.requireNonNullElse(
        Cli.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private static int dispatch(List<String> words, Console console) {
    for (Command command : COMMANDS) {
      if (!words.isEmpty() && command.name().equals(words.get(0))) {
        return execute(command, words.subList(1, words.size()), List.of(), console);
      }
    }
    if (!words.isEmpty() && words.get(0).matches("[A-Za-z]+") && !new File(words.get(0)).exists()) {
      Optional<String> meant =
          Spelling.nearest(words.get(0), COMMANDS.stream().map(Command::name).toList());
      if (meant.isPresent()) {
        throw new InputException(
            words.get(0) + " is neither a command nor a file; did you mean " + meant.get() + "?");
      }
    }
    return execute(COMMANDS.get(0), words, COMMANDS, console);
  }

  private static int execute(
      Command command, List<String> words, List<Command> listed, Console console) {
    List<Option> options = optionsOf(command);
    Arguments arguments = Arguments.parse(command.name(), options, words);
    if (arguments.has(HELP) || arguments.has(VERSION)) {
      console.print(
          arguments.has(HELP) ? Help.of(command, options, listed) : "paracoh " + version() + "\n");
      return ExitCode.SUCCESS;
    }
    return command.run(arguments, console);
  }

  private static int fail(Console console, @Nullable String message, int code) {
    console.say(String.valueOf(message));
    return code;
  }
}
