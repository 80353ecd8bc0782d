package org.paracoh.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.apache.commons.cli.Option;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Grounding;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Rewriting;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverKind;
import org.paracoh.api.TheorySolver;
import org.paracoh.internal.program.Text;
import org.paracoh.internal.report.Names;
import org.paracoh.internal.source.input.OpenInput;

/** The options that several commands share, and what they mean. */
final class Flags {
  /** The formats of a result. */
  enum Format {
    TEXT,
    JSON
  }

  static final Option SEMANTICS =
      Arguments.valued(
          "s", "semantics", "NAME", "semi-equilibrium (default), semi-stable or split");
  static final Option IGNORED_SEMANTICS =
      Arguments.valued(
          "s", "semantics", "NAME", "has no effect here: a diagnosis is always semi-equilibrium");
  static final Option ALGORITHM =
      Arguments.valued(
          "a",
          "algorithm",
          "NAME",
          "auto (default), filtering, guess-check, minimize, split or weak");
  static final Option REWRITING =
      Arguments.valued(
          null,
          "rewriting",
          "NAME",
          "compact, or the paper's epistemic (the default for its five algorithms)");
  static final Option SOLVER = Arguments.valued(null, "solver", "NAME", "clingo (default) or wasp");
  static final Option ANY_SOLVER =
      Arguments.valued(
          null,
          "solver",
          "NAME",
          "clingo (default), wasp, or for theory atoms clingo-dl or clingcon");
  static final Option SOLVER_PATH =
      Arguments.valued(null, "solver-path", "FILE", "the solver's executable");
  static final Option GROUNDING =
      Arguments.valued(null, "grounding", "NAME", "auto (default), exact or simplified");
  static final Option MODELS =
      Arguments.valued("n", "models", "N", "how many to find: 1 by default, 0 for all");
  static final Option PROJECT =
      Arguments.flag(null, "project", "merge models that differ only in hidden atoms");
  static final Option FORMAT = Arguments.valued(null, "format", "NAME", "text (default) or json");
  static final Option SHOW_ALL =
      Arguments.flag(null, "show-all", "ignore #show; believed atoms are always shown");
  static final Option CONST =
      Arguments.valued("c", "const", "NAME=TERM", "replace a constant, as in clingo");
  static final Option PART =
      Arguments.valued(null, "part", "NAME(ARGS)", "ground this program part too; may be repeated");
  static final Option THREADS =
      Arguments.valued("t", "threads", "N", "the most cores to use; all by default");
  static final Option TIME_LIMIT =
      Arguments.valued(null, "time-limit", "SECONDS", "stop then, and print the best so far");
  static final Option MEMORY_LIMIT =
      Arguments.valued(
          null,
          "memory-limit",
          "SIZE",
          "such as 512M or 3G, solvers included; 90% of the machine by default");
  static final Option MAX_RULES =
      Arguments.valued(
          null,
          "max-rules",
          "N",
          "the most ground rules; " + Options.DEFAULT_MAX_RULES + " by default");
  static final Option MAX_ATOMS =
      Arguments.valued(
          null,
          "max-atoms",
          "N",
          "the most ground atoms; " + Options.DEFAULT_MAX_ATOMS + " by default");
  static final Option MAX_SOURCE =
      Arguments.valued(
          null,
          "max-source-size",
          "SIZE",
          "the most that a source file may unpack to; 1G by default");
  static final Option EXACT_LIMIT =
      Arguments.valued(
          null, "exact-limit", "N", "the most atoms of an exact grounding that might not end");
  static final Option NO_SCRIPTS =
      Arguments.flag(null, "no-scripts", "refuse #script, which runs any code");
  static final Option FACTS =
      Arguments.valued(
          null, "facts", "NAME/ARITY", "blame only facts of this predicate; may be repeated");
  static final Option TRUST =
      Arguments.valued(null, "trust", "FILE", "blame nothing in this file; may be repeated");
  static final Option SINCE =
      Arguments.valued(
          null, "since", "REV", "find the change since this git revision that left no answer set");
  static final Option ANSWER =
      Arguments.valued(
          null, "answer", "FILE", "count only answer sets that agree with the atoms in this file");
  static final Option EXPLAIN_TIME =
      Arguments.valued(
          null,
          "explain-time",
          "SECONDS",
          "the budget for causes and --since, and in check for all of an explanation; "
              + Options.DEFAULT_EXPLAIN_TIME.toSeconds()
              + " by default");
  static final Option STATS = Arguments.flag(null, "stats", "report sizes, solver calls and times");

  private Flags() {}

  /** A command's own options, followed by those of every command that reads a program. */
  static List<Option> after(Option... own) {
    List<Option> all = new ArrayList<>(List.of(own));
    all.addAll(
        List.of(
            CONST,
            PART,
            GROUNDING,
            ALGORITHM,
            REWRITING,
            all.contains(SINCE) ? ANY_SOLVER : SOLVER,
            SOLVER_PATH,
            ClingoFlags.SOLVER_OPTION,
            ClingoFlags.WARN,
            SHOW_ALL,
            THREADS,
            ClingoFlags.PARALLEL_MODE,
            TIME_LIMIT,
            MEMORY_LIMIT,
            MAX_RULES,
            MAX_ATOMS,
            MAX_SOURCE,
            EXACT_LIMIT,
            NO_SCRIPTS,
            STATS));
    return all;
  }

  static Options.Builder options(Arguments given, Console console, Observer observer) {
    Options.Builder options =
        Options.builder().observer(observer).cancellation(console.cancellation());
    options
        .project(given.has(PROJECT))
        .showAll(given.has(SHOW_ALL))
        .allowScripts(!given.has(NO_SCRIPTS))
        .measureRewriting(given.has(STATS));
    if (given.hasOptions()) {
      ClingoFlags.apply(given, options);
      choices(given, options);
      limits(given, options);
    }
    given.count().ifPresent(options::models);
    if (given.all(ANSWER).size() > 1) {
      throw new InputException("--answer can be given once");
    }
    given
        .text(ANSWER)
        .ifPresent(file -> options.answer(answer(file, given, console, options.build())));
    for (String constant : given.all(CONST)) {
      int equals = constant.indexOf('=');
      if (equals < 0) {
        throw new InputException("-c takes NAME=TERM, such as n=5, not '" + constant + "'");
      }
      options.constant(constant.substring(0, equals), constant.substring(equals + 1));
    }
    return options;
  }

  /** It is read at once, since it may be a pipe, and several programs may be checked against it. */
  private static Input answer(String file, Arguments given, Console console, Options options) {
    if (file.equals("-") && (given.operands().isEmpty() || given.operands().contains("-"))) {
      throw new InputException("stdin cannot hold both the program and the answer");
    }
    try (OpenInput opened = OpenInput.of(inputs(List.of(file), console)[0])) {
      return new Input.FromText(
          opened.name(), Text.fromBytes(opened.readSource(options.maxSourceBytes())));
    }
  }

  private static void choices(Arguments given, Options.Builder options) {
    given.choice(SEMANTICS, List.of(Semantics.values())).ifPresent(options::semantics);
    given.choice(ALGORITHM, List.of(Algorithm.values())).ifPresent(options::algorithm);
    given.choice(REWRITING, List.of(Rewriting.values())).ifPresent(options::rewriting);
    solver(given, options);
    given.choice(GROUNDING, List.of(Grounding.values())).ifPresent(options::grounding);

    given.all(PART).forEach(options::part);
    given.all(FACTS).forEach(options::factPredicate);
    given.all(TRUST).forEach(options::trust);
    given.text(SINCE).ifPresent(options::since);
    given.number(MODELS, 0, Long.MAX_VALUE).ifPresent(options::models);
  }

  /** --solver-path belongs to whichever solver is named. */
  static void solver(Arguments given, Options.Builder options) {
    List<Enum<?>> known = new ArrayList<>(List.of(SolverKind.values()));
    known.addAll(List.of(TheorySolver.Kind.values()));
    Enum<?> named = given.choice(SOLVER, known).orElse(SolverKind.CLINGO);
    if (named instanceof SolverKind kind) {
      options.solver(kind);
      given.path(SOLVER_PATH).ifPresent(options::solverPath);
    } else if (given.declares(ANY_SOLVER)) {
      options.theorySolver(new TheorySolver((TheorySolver.Kind) named, given.path(SOLVER_PATH)));
    } else {
      throw new InputException(
          "--solver "
              + Names.of(named)
              + " is for check and explain, as theory atoms have no paracoherent meaning");
    }
  }

  private static void limits(Arguments given, Options.Builder options) {
    for (Option option : List.of(ClingoFlags.PARALLEL_MODE, THREADS)) {
      given
          .number(option, ",(compete|split)", 1, 4096)
          .ifPresent(threads -> options.threads(threads.intValue()));
    }
    given.seconds(TIME_LIMIT).ifPresent(options::timeLimit);
    given.seconds(EXPLAIN_TIME).ifPresent(options::explainTime);
    given.bytes(MEMORY_LIMIT).ifPresent(options::memoryLimit);
    given.bytes(MAX_SOURCE).ifPresent(bytes -> options.maxSourceBytes(Math.max(1, bytes)));
    given.number(MAX_RULES, 1, Long.MAX_VALUE).ifPresent(options::maxRules);
    given.number(MAX_ATOMS, 1, Long.MAX_VALUE).ifPresent(options::maxAtoms);
    given.number(EXACT_LIMIT, 1, Long.MAX_VALUE).ifPresent(options::exactLimit);
  }

  static boolean wantsJson(Arguments given) {
    return given
        .choice(FORMAT, List.of(Format.values()))
        .map(Format.JSON::equals)
        .orElseGet(() -> ClingoFlags.wantsJson(given));
  }

  /** The files named, with standard input for "-" or for none. */
  static Input[] inputs(List<String> files, Console console) {
    List<Input> inputs = new ArrayList<>();
    for (String file : new LinkedHashSet<>(files.isEmpty() ? List.of("-") : files)) {
      if (file.equals("-") && console.stdinIsTerminal()) {
        console.say(
            "waiting for a program on stdin; end it with Ctrl-D, or name a file (see paracoh --help)");
      }
      inputs.add(
          file.equals("-")
              ? Input.stream("<stdin>", console.in())
              : Input.file(Arguments.path(file)));
    }
    return inputs.toArray(new Input[0]);
  }
}
