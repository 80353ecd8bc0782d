package org.paracoh.internal.report;

import java.util.List;
import java.util.Locale;
import org.paracoh.api.Consequences;
import org.paracoh.api.Grounding;
import org.paracoh.api.Model;
import org.paracoh.api.Reasoning;
import org.paracoh.api.Statistics;
import org.paracoh.api.Status;

/** Models, consequences and statistics, in the manner of clingo. */
public final class ResultText {
  private ResultText() {}

  public static String model(String heading, Model model) {
    StringBuilder text =
        new StringBuilder(heading).append('\n').append(atoms(model.trueAtoms())).append('\n');
    if (!model.believed().isEmpty()) {
      text.append(model.minimal() ? "Believed: " : "Believed (not proved minimal): ")
          .append(atoms(model.believed()))
          .append('\n');
    }
    Remark.folded(model.violated())
        .forEach(
            line ->
                text.append(model.minimal() ? "Violated: " : "Violated (not proved minimal): ")
                    .append(Names.oneLine(line))
                    .append('\n'));
    return text + cost(model);
  }

  /** A line, or nothing for a program without costs. */
  public static String cost(Model model) {
    StringBuilder text = new StringBuilder();
    if (!model.cost().isEmpty()) {
      text.append(model.optimal() ? "Optimization:" : "Optimization (not proved optimal):");
      model.cost().forEach(sum -> text.append(' ').append(sum));
      text.append('\n');
    }
    return text.toString();
  }

  /** A line for an incremental program, and nothing for any other. */
  public static String horizon(Statistics statistics) {
    return statistics.horizon().isPresent()
        ? "Horizon: " + statistics.horizon().getAsInt() + "\n"
        : "";
  }

  public static String status(Status status) {
    return status.name().replace('_', ' ') + "\n";
  }

  public static String consequences(Consequences found) {
    if (found.status() == Status.NO_MODEL || found.status() == Status.UNKNOWN) {
      return horizon(found.statistics()) + status(found.status());
    }
    boolean brave = found.reasoning() == Reasoning.BRAVE;
    String where = brave ? " in some model" : " in all models";
    StringBuilder text = new StringBuilder();
    if (found.atom().isPresent()) {
      String atom = Names.printable(found.atom().get());
      text.append(atom + " is true" + where + ": " + answer(found, found.trueAtoms()) + "\n");
      text.append(
          atom
              + " is true or believed"
              + where
              + ": "
              + answer(found, found.trueOrBelieved())
              + "\n");
      found
          .example()
          .ifPresent(model -> text.append(model(brave ? "Witness:" : "Counter-example:", model)));
    } else {
      String bound =
          found.complete() ? "" : brave ? " (at least; cut short)" : " (at most; cut short)";
      text.append("True" + where + bound + ":\n" + atoms(found.trueAtoms()) + "\n");
      text.append(
          "True or believed" + where + bound + ":\n" + atoms(found.trueOrBelieved()) + "\n");
    }
    return text + horizon(found.statistics()) + status(found.status());
  }

  private static String answer(Consequences found, List<String> atoms) {
    boolean settled =
        found.complete() || atoms.isEmpty() == (found.reasoning() == Reasoning.CAUTIOUS);
    return !settled ? "unknown" : atoms.isEmpty() ? "no" : "yes";
  }

  public static String statistics(Statistics statistics, Grounding grounding) {
    StringBuilder text = new StringBuilder("Grounding    : " + Names.of(grounding) + "\n");
    statistics
        .ground()
        .ifPresent(
            size ->
                text.append(
                    "Ground       : " + size.atoms() + " atoms, " + size.rules() + " rules\n"));
    statistics
        .rewritten()
        .ifPresent(
            size ->
                text.append(
                    "Rewritten    : " + size.atoms() + " atoms, " + size.rules() + " rules\n"));
    return text
        + String.format(
            Locale.ROOT,
            "Solver calls : %d\nTime         : %.3f s (grounding %.3f s)\n",
            statistics.solverCalls(),
            statistics.totalTime().toMillis() / 1000.0,
            statistics.groundingTime().toMillis() / 1000.0);
  }

  static String atoms(List<String> atoms) {
    return Names.printable(String.join(" ", atoms));
  }
}
