package org.paracoh.internal.cli;

import java.util.List;
import org.apache.commons.cli.Option;

/** One of paracoh's subcommands. */
interface Command {
  String name();

  /** One line for the list of commands. */
  String summary();

  /** What follows "paracoh NAME" in the usage line. */
  String usage();

  /** Command lines for the end of the help, indented. */
  String examples();

  List<Option> options();

  /** Returns the exit code. Bad usage is an {@link InputException}. */
  int run(Arguments arguments, Console console);
}
