package org.paracoh.api;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Immutable settings. Each one is described on the {@link Builder}. */
public final class Options {
  /** The default of {@link Builder#maxRules}. */
  public static final long DEFAULT_MAX_RULES = 300_000_000;

  /** The default of {@link Builder#maxAtoms}. */
  public static final long DEFAULT_MAX_ATOMS = 25_000_000;

  /** The default of {@link Builder#maxSourceBytes}. */
  public static final long DEFAULT_MAX_SOURCE_BYTES = 1L << 30;

  /** The default of {@link Builder#explainTime}. */
  public static final Duration DEFAULT_EXPLAIN_TIME = Duration.ofSeconds(10);

  private final Settings values;

  private Options(Builder builder) {
    values = new Settings(builder.values);
  }

  public static Options defaults() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder(new Settings());
  }

  public Builder toBuilder() {
    return new Builder(new Settings(values));
  }

  public Semantics semantics() {
    return values.semantics;
  }

  public Algorithm algorithm() {
    return values.algorithm;
  }

  public Optional<Rewriting> rewriting() {
    return Optional.ofNullable(values.rewriting);
  }

  public SolverKind solver() {
    return values.solver;
  }

  public Optional<Path> solverPath() {
    return Optional.ofNullable(values.solverPath);
  }

  public Optional<TheorySolver> theorySolver() {
    return Optional.ofNullable(values.theorySolver);
  }

  public Grounding grounding() {
    return values.grounding;
  }

  public long models() {
    return values.models;
  }

  public boolean project() {
    return values.project;
  }

  public boolean showAll() {
    return values.showAll;
  }

  public Map<String, String> constants() {
    return Collections.unmodifiableMap(values.constants);
  }

  public int threads() {
    return values.threads;
  }

  public boolean allowScripts() {
    return values.allowScripts;
  }

  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(values.timeLimit);
  }

  public long memoryLimit() {
    return values.memoryLimit;
  }

  public long maxRules() {
    return values.maxRules;
  }

  public long maxAtoms() {
    return values.maxAtoms;
  }

  public long maxSourceBytes() {
    return values.maxSourceBytes;
  }

  public long exactLimit() {
    return values.exactLimit;
  }

  public boolean measureRewriting() {
    return values.measureRewriting;
  }

  public Duration explainTime() {
    return values.explainTime == null ? DEFAULT_EXPLAIN_TIME : values.explainTime;
  }

  /** Whether {@link #explainTime} was set, so that it is never stretched. */
  public boolean hasExplainTime() {
    return values.explainTime != null;
  }

  /** The names of the files that are trusted. */
  public List<String> trusted() {
    return List.copyOf(values.trusted);
  }

  /** Each as NAME/ARITY. */
  public List<String> factPredicates() {
    return List.copyOf(values.factPredicates);
  }

  public List<String> parts() {
    return List.copyOf(values.parts);
  }

  public ClingoSettings clingo() {
    return values.clingo;
  }

  public Optional<String> whyNot() {
    return Optional.ofNullable(values.whyNot);
  }

  public Optional<String> since() {
    return Optional.ofNullable(values.since);
  }

  public Optional<Input> answer() {
    return Optional.ofNullable(values.answer);
  }

  public Observer observer() {
    return values.observer;
  }

  public Cancellation cancellation() {
    return values.cancellation;
  }

  /** Collects settings. The defaults are those of the command line. */
  public static final class Builder {
    private final Settings values;

    private Builder(Settings values) {
      this.values = values;
    }

    public Builder semantics(Semantics value) {
      values.semantics = requireNonNull(value);
      return this;
    }

    public Builder algorithm(Algorithm value) {
      values.algorithm = requireNonNull(value);
      return this;
    }

    /** Unless set: epistemic for the paper's algorithms on the paper's language, else compact. */
    public Builder rewriting(Rewriting value) {
      values.rewriting = requireNonNull(value);
      return this;
    }

    public Builder solver(SolverKind value) {
      values.solver = requireNonNull(value);
      return this;
    }

    /** Unless set: PARACOH_CLINGO or PARACOH_WASP, the installation's solvers folder, then PATH. */
    public Builder solverPath(Path value) {
      values.solverPath = requireNonNull(value);
      return this;
    }

    public Builder theorySolver(TheorySolver value) {
      values.theorySolver = requireNonNull(value);
      return this;
    }

    public Builder grounding(Grounding value) {
      values.grounding = requireNonNull(value);
      return this;
    }

    /** How many models or diagnoses to find; 0 for all. */
    public Builder models(long value) {
      values.models = atLeast(0, value, "models");
      return this;
    }

    /**
     * Merges models that differ only in atoms that {@code #project} or {@code #show} leaves out.
     */
    public Builder project(boolean value) {
      values.project = value;
      return this;
    }

    /** Ignores {@code #show}. */
    public Builder showAll(boolean value) {
      values.showAll = value;
      return this;
    }

    /** Replaces a constant by a term, as clingo's {@code -c} does. */
    public Builder constant(String name, String term) {
      values.constants.put(requireNonNull(name), requireNonNull(term));
      return this;
    }

    /** The most solver processes that search at once. */
    public Builder threads(int value) {
      values.threads = (int) atLeast(1, value, "threads");
      return this;
    }

    /** Whether {@code #script} may run. It can do anything that the calling user can. */
    public Builder allowScripts(boolean value) {
      values.allowScripts = value;
      return this;
    }

    /** Wall time for a whole call, grounding included; zero for no limit. */
    public Builder timeLimit(Duration value) {
      if (value.isNegative()) {
        throw new IllegalArgumentException("timeLimit must not be negative");
      }
      values.timeLimit = value.isZero() ? null : value;
      return this;
    }

    /** Resident bytes that a call may add, its solvers included; 0 for 90% of the machine's. */
    public Builder memoryLimit(long bytes) {
      values.memoryLimit = atLeast(0, bytes, "memoryLimit");
      return this;
    }

    /** The most rules that a ground program may have. */
    public Builder maxRules(long value) {
      values.maxRules = atLeast(1, value, "maxRules");
      return this;
    }

    /** The most atoms that a ground program may have. */
    public Builder maxAtoms(long value) {
      values.maxAtoms = atLeast(1, value, "maxAtoms");
      return this;
    }

    /** The most bytes that one source file may unpack to; never more than 2,000 MiB. */
    public Builder maxSourceBytes(long value) {
      values.maxSourceBytes = Math.min(atLeast(1, value, "maxSourceBytes"), 2000L << 20);
      return this;
    }

    /** The most atoms of an exact grounding that might not end; 0 to derive it from the program. */
    public Builder exactLimit(long value) {
      values.exactLimit = atLeast(0, value, "exactLimit");
      return this;
    }

    /** Fills in {@link Statistics#rewritten}, at the price of one more pass over the program. */
    public Builder measureRewriting(boolean value) {
      values.measureRewriting = value;
      return this;
    }

    /**
     * How long {@code explain} may look for causes, a breaking change included; zero for not at
     * all. Unless it is set, slow programs get more time for {@link #since}.
     */
    public Builder explainTime(Duration value) {
      if (value.isNegative()) {
        throw new IllegalArgumentException("explainTime must not be negative");
      }
      values.explainTime = value;
      return this;
    }

    /**
     * Adds a predicate, such as "edge/2", to those whose facts may be blamed. By default all may.
     */
    public Builder factPredicate(String nameAndArity) {
      values.factPredicates.add(requireNonNull(nameAndArity));
      return this;
    }

    /**
     * Says that a file of the program, named by its path or as its {@link Input} is, is right: none
     * of its statements is a suspect, and none of its facts is in a repair.
     */
    public Builder trust(String file) {
      values.trusted.add(requireNonNull(file));
      return this;
    }

    /** Has {@code explain} treat the program as if it also demanded this ground atom. */
    public Builder whyNot(String atom) {
      values.whyNot = requireNonNull(atom);
      return this;
    }

    /**
     * Has {@code explain} and {@code check} look for the change since this git revision that left
     * no answer set. See {@link Causes#changes}; trouble with git is told there, and never thrown.
     */
    public Builder since(String revision) {
      values.since = requireNonNull(revision);
      return this;
    }

    /**
     * Has {@code explain} and {@code check} count only the answer sets that agree with these atoms
     * on their predicates. They may be written as clingo prints them, as facts, or as clingo's or
     * paracoh's JSON.
     */
    public Builder answer(Input atoms) {
      values.answer = requireNonNull(atoms);
      return this;
    }

    /**
     * Grounds a program part, such as "step(3)", together with base. A script's main is then not
     * run.
     */
    public Builder part(String nameAndArguments) {
      values.parts.add(requireNonNull(nameAndArguments));
      return this;
    }

    public Builder clingo(ClingoSettings value) {
      values.clingo = requireNonNull(value);
      return this;
    }

    public Builder observer(Observer value) {
      values.observer = requireNonNull(value);
      return this;
    }

    public Builder cancellation(Cancellation value) {
      values.cancellation = requireNonNull(value);
      return this;
    }

    public Options build() {
      return new Options(this);
    }

    private static long atLeast(long least, long value, String name) {
      if (value < least) {
        throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value);
      }
      return value;
    }
  }
}
