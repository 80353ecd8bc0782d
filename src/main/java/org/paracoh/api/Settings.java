package org.paracoh.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values behind {@link Options} and its builder, with their defaults. */
final class Settings {
  Semantics semantics = Semantics.SEMI_EQUILIBRIUM;
  Algorithm algorithm = Algorithm.AUTO;
  @Nullable Rewriting rewriting;
  SolverKind solver = SolverKind.CLINGO;
  @Nullable Path solverPath;
  @Nullable TheorySolver theorySolver;
  Grounding grounding = Grounding.AUTO;
  long models = 1;
  boolean project;
  boolean showAll;
  final Map<String, String> constants = new LinkedHashMap<>();
  int threads = Runtime.getRuntime().availableProcessors();
  boolean allowScripts = true;
  @Nullable Duration timeLimit;
  long memoryLimit;
  long maxRules = Options.DEFAULT_MAX_RULES;
  long maxAtoms = Options.DEFAULT_MAX_ATOMS;
  long maxSourceBytes = Options.DEFAULT_MAX_SOURCE_BYTES;
  long exactLimit;
  boolean measureRewriting;
  @Nullable Duration explainTime;
  final List<String> trusted = new ArrayList<>();
  final List<String> factPredicates = new ArrayList<>();
  @Nullable String whyNot;
  @Nullable String since;
  @Nullable Input answer;
  final List<String> parts = new ArrayList<>();
  ClingoSettings clingo = ClingoSettings.DEFAULTS;
  Observer observer = Observer.NONE;
  Cancellation cancellation = new Cancellation();

  Settings() {}

  Settings(Settings other) {
    semantics = other.semantics;
    algorithm = other.algorithm;
    rewriting = other.rewriting;
    solver = other.solver;
    solverPath = other.solverPath;
    theorySolver = other.theorySolver;
    grounding = other.grounding;
    models = other.models;
    project = other.project;
    showAll = other.showAll;
    constants.putAll(other.constants);
    threads = other.threads;
    allowScripts = other.allowScripts;
    timeLimit = other.timeLimit;
    memoryLimit = other.memoryLimit;
    maxRules = other.maxRules;
    maxAtoms = other.maxAtoms;
    maxSourceBytes = other.maxSourceBytes;
    exactLimit = other.exactLimit;
    measureRewriting = other.measureRewriting;
    explainTime = other.explainTime;
    trusted.addAll(other.trusted);
    factPredicates.addAll(other.factPredicates);
    whyNot = other.whyNot;
    since = other.since;
    answer = other.answer;
    parts.addAll(other.parts);
    clingo = other.clingo;
    observer = other.observer;
    cancellation = other.cancellation;
  }
}
