package org.paracoh.internal.capture;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paracoh.Paracoh;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.InputException;
import org.paracoh.api.Options;
import org.paracoh.api.SolverException;
import org.paracoh.internal.solver.Theories;

/** Saves one failed call, runs it again, and judges whether it is the program that failed. */
final class Saving {
  /** With these missing the program may fail too, but perhaps only for want of them. */
  private static final Map<String, String> MISSING =
      Map.of(
          "backend", "what the backend added at %s was not recorded",
          "aspif", "the aspif loaded at %s was not recorded",
          "stream", "the text loaded at %s came from stdin or a pipe, and was not recorded",
          "host", "the Control used at %s was made outside Python, and its files are not known",
          "literal", "a number at %s stands for an atom that has no name",
          "fault", "the recorder failed with %s");

  /** These only rule answer sets out, so a program that fails without them fails with them. */
  private static final Map<String, String> STRICTER =
      Map.of(
          "propagator", "the propagator registered at %s is not part of it",
          "bound", "the call at %s had a bound on the cost, which is not part of it");

  private final FailedCall call;
  private final OutputFolder out;
  private final Options options;
  private final String name;
  private final String origin;
  private final List<String> flags = new ArrayList<>();

  Saving(FailedCall call, OutputFolder out, Options options) {
    this.call = call;
    this.out = out;
    this.options = options;
    name = OutputFolder.nameOf(call.number());
    options
        .theorySolver()
        .ifPresent(
            solver -> {
              flags.addAll(List.of("--solver", Theories.name(solver.kind())));
              solver
                  .path()
                  .ifPresent(path -> flags.addAll(List.of("--solver-path", path.toString())));
            });
    String test = call.test().replaceFirst(" \\(\\w+\\)$", "");
    origin = FailedCall.shortened(call.at()) + (test.isEmpty() ? "" : ", in " + test);
  }

  Saved run() {
    Replay replay;
    ContextTables tables;
    String program;
    try {
      replay = new Replay(call);
      tables = new ContextTables(call, replay);
      Flattening flattening = new Flattening(call, replay, tables);
      Map<String, String> files = flattening.files();
      files.forEach((file, text) -> out.writeBelow(name, file, text));
      program = flattening.top(name, files.keySet());
    } catch (InputException e) {
      return saved("", Saved.Standing.NOT_REPRODUCED, "it could not be saved: " + e.getMessage());
    }
    Optional<String> missing =
        gap(MISSING)
            .or(
                () ->
                    tables
                        .unsteady()
                        .map(f -> "@" + f + " gave two results for the same arguments"))
            .or(
                () ->
                    tables
                        .unrecorded()
                        .map(
                            f ->
                                "no values of @"
                                    + f
                                    + " were recorded; did ground get no context?"));
    if (missing.isPresent()) {
      return saved(program, Saved.Standing.NOT_REPRODUCED, missing.get());
    }
    return judged(program, GroundingOrder.doubt(replay, out.below(name).toString()));
  }

  private Saved judged(String program, Optional<String> order) {
    Path file = saved(program, Saved.Standing.UNCONFIRMED, "it has not been run again").file();
    Explanation result;
    try {
      result = new Paracoh(options).check(Duration.ZERO, Input.file(file));
    } catch (InputException e) {
      return saved(program, Saved.Standing.NOT_REPRODUCED, "it is rejected: " + e.getMessage());
    } catch (SolverException e) {
      return saved(program, Saved.Standing.UNCONFIRMED, String.valueOf(e.getMessage()));
    }
    return switch (result.verdict()) {
      case INCOHERENT ->
          saved(
              program,
              Saved.Standing.REPRODUCED,
              order
                  .map(
                      "the order of grounding is lost, so it may fail for another reason: "::concat)
                  .orElse(""));
      case UNKNOWN -> saved(program, Saved.Standing.UNCONFIRMED, result.limit().orElse(""));
      case COHERENT ->
          saved(
              program,
              Saved.Standing.NOT_REPRODUCED,
              "it has an answer set; "
                  + gap(STRICTER)
                      .or(() -> order.map("the order of grounding is lost: "::concat))
                      .orElse(
                          "the recorder sees no propagator in native code, and no clause added from a model"));
    };
  }

  private Optional<String> gap(Map<String, String> reasons) {
    return call.gaps().entrySet().stream()
        .filter(gap -> reasons.containsKey(gap.getKey()))
        .map(
            gap ->
                requireNonNull(reasons.get(gap.getKey()))
                    .replace("%s", FailedCall.shortened(gap.getValue())))
        .findFirst();
  }

  private Saved saved(String program, Saved.Standing standing, String remark) {
    Path file = out.top(name, standing != Saved.Standing.NOT_REPRODUCED);
    Saved saved = new Saved(file, origin, standing, remark, flags);
    String comment = "the solve call at " + origin + " had no answer set.";
    out.writeTop(name, file, comment + saved.caution().map("\n"::concat).orElse(""), program);
    return saved;
  }
}
