package org.paracoh.internal.report;

import static org.paracoh.internal.report.ExplanationJson.bindings;
import static org.paracoh.internal.report.ExplanationJson.place;

import java.util.function.Consumer;
import org.paracoh.api.Shortage;

/** The JSON of a shortage. */
final class ShortageJson {
  private ShortageJson() {}

  static void write(Json json, Shortage shortage) {
    Consumer<Shortage.Item> item =
        each -> {
          place(json, each.place());
          bindings(json, each.bindings()).put("count", each.count()).put("atoms", each.atoms());
          json.put("times", each.times()).put("unit", each.unit()).put("comment", each.comment());
        };
    json.object("shortage")
        .put("needed", shortage.needed())
        .put("available", shortage.available())
        .put("deficit", shortage.deficit())
        .objects("demands", shortage.demands(), item)
        .objects("resources", shortage.resources(), item)
        .objects("involves", shortage.involves(), each -> place(json, each))
        .end();
  }
}
