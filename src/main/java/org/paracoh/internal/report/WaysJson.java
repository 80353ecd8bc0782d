package org.paracoh.internal.report;

import java.io.OutputStream;
import org.paracoh.api.Algorithm;
import org.paracoh.api.Way;
import org.paracoh.api.WaysOut;

/** The JSON of ways out. */
public final class WaysJson {
  private WaysJson() {}

  public static void write(OutputStream out, WaysOut found, Algorithm algorithm, boolean stats) {
    Json json =
        Json.report(out)
            .put("status", found.status())
            .put("lowerBound", found.lowerBound())
            .put("exhausted", found.exhausted())
            .limit(found.stoppedBy());
    json.objects("ways", found.ways(), way -> way(json, way));
    found
        .conflict()
        .ifPresent(
            conflict ->
                ExplanationJson.write(json.object("explanation"), conflict, algorithm, false)
                    .end());
    ResultJson.statistics(json, found.statistics(), stats).finish();
  }

  private static void way(Json json, Way way) {
    json.put("price", way.price()).put("cheapest", way.cheapest()).put("ranked", way.ranked());
    json.objects(
        "dropped",
        way.dropped(),
        fact -> {
          ExplanationJson.place(json.put("atom", fact.atom()), fact.place());
          json.put("price", fact.price());
        });
    json.objects(
        "violated",
        way.violated(),
        each -> {
          ExplanationJson.place(json, each.place());
          ExplanationJson.bindings(json, each.bindings())
              .put("amount", each.amount())
              .put("price", each.price())
              .put("message", each.message());
          each.miss().ifPresent(miss -> json.put("value", miss.value()).put("bound", miss.bound()));
        });
    ResultJson.cost(json.strings("true", way.model().trueAtoms()), way.model());
  }
}
