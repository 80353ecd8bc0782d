package org.paracoh.internal.cli;

import java.util.List;
import org.apache.commons.cli.Option;
import org.apache.commons.text.WordUtils;

/** The text of --help. */
final class Help {
  private static final int WIDTH = 100;
  private static final int DESCRIPTION_COLUMN = 30;

  private Help() {}

  /** The help of a command, with the other commands listed if {@code others} has any. */
  static String of(Command command, List<Option> options, List<Command> others) {
    StringBuilder text = new StringBuilder("usage: paracoh ");
    text.append(others.isEmpty() ? command.name() : "[" + command.name() + "]");
    text.append((" " + command.usage()).stripTrailing())
        .append("\n\n")
        .append(command.summary())
        .append(".\n");
    if (!others.isEmpty()) {
      text.append("\nCommands, each with its own --help:\n");
      others.forEach(other -> row(text, other.name(), other.summary(), 13));
    }
    text.append("\nOptions:\n");
    for (Option option : options) {
      String letter = option.getOpt() == null ? "    " : "-" + option.getOpt() + ", ";
      String value =
          !option.hasArg()
              ? ""
              : (option.getArgName().startsWith("[") ? "" : " ") + option.getArgName();
      row(
          text,
          letter + "--" + option.getLongOpt() + value,
          option.getDescription(),
          DESCRIPTION_COLUMN);
    }
    text.append("\nExamples:\n").append(command.examples().indent(2));
    return text.append(
            "\nExit codes: 0 success, 1 no model or incoherent, 2 bad usage or input, 3 stopped by a limit,\n4 solver missing or failed.\n")
        .toString();
  }

  private static void row(StringBuilder text, String term, String description, int column) {
    text.append("  ").append(term).append(" ".repeat(Math.max(1, column - 2 - term.length())));
    text.append(WordUtils.wrap(description, WIDTH - column, "\n" + " ".repeat(column), false))
        .append('\n');
  }
}
