package org.paracoh.internal.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.cli.Option;
import org.paracoh.Paracoh;
import org.paracoh.api.Consequences;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.Reasoning;
import org.paracoh.internal.report.ResultJson;
import org.paracoh.internal.report.ResultText;

/** Prints brave or cautious consequences. */
final class QueryCommand implements Command {
  private static final Option BRAVE = Arguments.flag(null, "brave", "what holds in some model");
  private static final Option CAUTIOUS =
      Arguments.flag(null, "cautious", "what holds in all models");
  private static final Option ATOM =
      Arguments.valued(
          null, "atom", "ATOM", "ask about one atom, and get a witness or a counter-example");

  @Override
  public String name() {
    return "query";
  }

  @Override
  public String summary() {
    return "Print what holds in some or in all models, without listing them";
  }

  @Override
  public String usage() {
    return "--brave|--cautious [options] [FILE...]";
  }

  @Override
  public String examples() {
    return """
        paracoh query --cautious program.lp
        paracoh query --brave --atom 'p(1)' program.lp
        """;
  }

  @Override
  public List<Option> options() {
    return Flags.after(
        BRAVE,
        CAUTIOUS,
        ATOM,
        Flags.SEMANTICS,
        Flags.FORMAT,
        ClingoFlags.OUTF,
        ClingoFlags.OPT_MODE,
        ClingoFlags.ENUM_MODE);
  }

  @Override
  public int run(Arguments arguments, Console console) {
    Set<Reasoning> asked = EnumSet.noneOf(Reasoning.class);
    ClingoFlags.reasoning(arguments).ifPresent(asked::add);
    if (arguments.has(BRAVE)) {
      asked.add(Reasoning.BRAVE);
    }
    if (arguments.has(CAUTIOUS)) {
      asked.add(Reasoning.CAUTIOUS);
    }
    if (asked.size() != 1) {
      throw new InputException("query needs either --brave or --cautious");
    }
    if (arguments.all(ATOM).size() > 1) {
      throw new InputException("--atom can be given once; without it, query answers for all atoms");
    }
    Reasoning reasoning = asked.iterator().next();
    boolean asJson = Flags.wantsJson(arguments);
    Options options;
    Consequences found;
    try (ProgressLine progress = new ProgressLine(console)) {
      options = Flags.options(arguments, console, progress).build();
      Input[] inputs = Flags.inputs(arguments.files(), console);
      Optional<String> atom = arguments.text(ATOM);
      found =
          atom.isPresent()
              ? new Paracoh(options).query(reasoning, atom.get(), inputs)
              : new Paracoh(options).query(reasoning, inputs);
    }
    boolean stats = arguments.has(Flags.STATS);
    if (asJson) {
      ResultJson.consequences(console.out(), options, found, stats);
    } else {
      console.print(
          ResultText.consequences(found)
              + (stats ? "\n" + ResultText.statistics(found.statistics(), found.grounding()) : ""));
    }
    return Ending.of(found.status(), found.grounding(), found.stoppedBy(), arguments, console);
  }
}
