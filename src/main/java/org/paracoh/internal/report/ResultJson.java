package org.paracoh.internal.report;

import java.io.OutputStream;
import org.paracoh.api.Consequences;
import org.paracoh.api.Model;
import org.paracoh.api.Options;
import org.paracoh.api.Reasoning;
import org.paracoh.api.Result;
import org.paracoh.api.Semantics;
import org.paracoh.api.Statistics;
import org.paracoh.api.Status;
import org.paracoh.internal.program.Beliefs;

/** The JSON of models, consequences and statistics. */
public final class ResultJson {
  private ResultJson() {}

  public static Json begin(OutputStream out, Options options) {
    return Json.report(out)
        .put("semantics", options.semantics())
        .put("algorithm", options.algorithm());
  }

  public static Json model(Json json, Model model, Semantics semantics) {
    json.strings("true", model.trueAtoms())
        .strings("believed", model.believed())
        .put("minimal", model.minimal());
    if (Beliefs.areLayered(semantics)) {
      ExplanationJson.violated(json, model.violated());
    }
    return cost(json, model);
  }

  static Json cost(Json json, Model model) {
    return model.cost().isEmpty()
        ? json
        : json.numbers("cost", model.cost()).put("optimal", model.optimal());
  }

  /** What follows the models, which are written as they come. */
  public static void end(Json json, Result result, boolean stats) {
    json.put("status", result.status())
        .put("grounding", result.grounding())
        .put("exhausted", result.exhausted())
        .limit(result.stoppedBy());
    statistics(json, result.statistics(), stats).finish();
  }

  public static void consequences(
      OutputStream out, Options options, Consequences found, boolean stats) {
    Json json =
        begin(out, options)
            .put("status", found.status())
            .put("grounding", found.grounding())
            .put("reasoning", found.reasoning())
            .put("exhausted", found.complete())
            .limit(found.stoppedBy());
    boolean brave = found.reasoning() == Reasoning.BRAVE;
    json.put(
        "bound",
        found.complete()
            ? "exact"
            : found.status() == Status.UNKNOWN ? "none" : brave ? "lower" : "upper");
    json.object("consequences")
        .strings("true", found.trueAtoms())
        .strings("trueOrBelieved", found.trueOrBelieved())
        .end();
    json.put("atom", found.atom());
    found
        .example()
        .ifPresent(
            model ->
                model(json.object(brave ? "witness" : "counterExample"), model, options.semantics())
                    .end());
    statistics(json, found.statistics(), stats).finish();
  }

  /**
   * The horizon, and the statistics. Those are empty unless asked for, so that equal runs print
   * equal text.
   */
  static Json statistics(Json json, Statistics statistics, boolean asked) {
    statistics.horizon().ifPresent(step -> json.put("horizon", step));
    json.object("statistics");
    if (asked) {
      json.put("solverCalls", statistics.solverCalls());
      statistics
          .ground()
          .ifPresent(size -> json.put("atoms", size.atoms()).put("rules", size.rules()));
      statistics
          .rewritten()
          .ifPresent(
              size -> json.put("rewrittenAtoms", size.atoms()).put("rewrittenRules", size.rules()));
      json.put("groundingSeconds", statistics.groundingTime())
          .put("seconds", statistics.totalTime());
    }
    return json.end();
  }
}
