package org.paracoh.internal.report;

import static org.paracoh.internal.report.ExplanationJson.place;

import org.paracoh.api.Suspect;

/** The JSON of a suspect. */
final class SuspectJson {
  private SuspectJson() {}

  static void write(Json json, Suspect suspect) {
    place(json, suspect.place());
    json.put("reason", suspect.reason());
    suspect.mistake().ifPresent(name -> json.put("mistake", name));
    suspect.fix().ifPresent(fix -> json.object("fix").put("replacement", fix).end());
    json.put("confident", suspect.confident())
        .objects(
            "edits",
            suspect.edits(),
            edit -> place(json.put("replacement", edit.replacement()), edit.place()));
    json.object("constants");
    suspect.constants().forEach(json::put);
    json.end();
    if (!suspect.guesses().isEmpty()) {
      json.objects("guesses", suspect.guesses(), guess -> write(json, guess));
    }
  }
}
