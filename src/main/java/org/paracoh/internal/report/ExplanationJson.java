package org.paracoh.internal.report;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.paracoh.api.Algorithm;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.Causes;
import org.paracoh.api.Derivation;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Place;
import org.paracoh.api.Semantics;
import org.paracoh.api.Story;
import org.paracoh.api.Violation;

/** The JSON of an explanation. The first diagnosis stands at the top, and any others below it. */
public final class ExplanationJson {
  private static final Diagnosis NOTHING =
      new Diagnosis(List.of(), List.of(), List.of(), List.of(), false, false);

  private ExplanationJson() {}

  public static Json write(Json json, Explanation explanation, Algorithm algorithm, boolean stats) {
    List<Diagnosis> all = explanation.diagnoses();
    json.put("status", explanation.verdict())
        .put("semantics", Semantics.SEMI_EQUILIBRIUM)
        .put("algorithm", algorithm)
        .put("grounding", explanation.grounding())
        .put("exhausted", explanation.others() == Explanation.Others.NONE)
        .put("others", explanation.others())
        .limit(explanation.stoppedBy())
        .put("answer", explanation.answer())
        .put("explained", !all.isEmpty() || explanation.causes().shortage().isPresent());
    diagnosis(json, all.isEmpty() ? NOTHING : all.get(0));
    causes(json, explanation.causes());
    json.objects("alternatives", all.stream().skip(1).toList(), other -> diagnosis(json, other));
    return ResultJson.statistics(json, explanation.statistics(), stats);
  }

  private static void diagnosis(Json json, Diagnosis diagnosis) {
    json.objects(
        "believed",
        diagnosis.believed(),
        belief -> {
          place(json.put("atom", belief.atom()), belief.place());
          bindings(json, belief.bindings())
              .put("follows", belief.follows())
              .put("cycleLength", belief.cycleLength());
          json.objects(
              "cycle",
              belief.cycle(),
              step ->
                  place(
                      json.put("atom", step.atom())
                          .put("reads", step.reads())
                          .put("negated", step.negated()),
                      step.place()));
        });
    violated(json, diagnosis.violated());
    json.objects(
        "mismatches",
        diagnosis.mismatches(),
        mismatch -> {
          place(
              json.put("atom", mismatch.atom()).put("listed", mismatch.listed()), mismatch.place());
          because(json, mismatch.because());
        });
    json.objects("conflict", diagnosis.conflict(), place -> place(json, place));
    json.strings("true", diagnosis.trueAtoms())
        .put("inputFacts", diagnosis.inputFacts().size())
        .put("minimal", diagnosis.minimal())
        .put("conflictMinimal", diagnosis.conflictMinimal());
  }

  static void violated(Json json, List<Violation> violated) {
    json.objects(
        "violated",
        violated,
        violation -> {
          place(json.put("kind", violation.kind()), violation.place());
          bindings(json, violation.bindings())
              .put("detail", violation.detail())
              .strings("hints", violation.hints());
          because(json, violation.because());
        });
  }

  private static void because(Json json, Derivation because) {
    json.put("message", because.message()).strings("numbers", because.numbers());
    json.objects(
        "because",
        because.steps(),
        step -> {
          json.put("atom", step.atom())
              .put("holds", step.holds())
              .put("kind", step.kind())
              .put("depth", step.depth())
              .put("text", step.text());
          step.place().ifPresent(place -> place(json, place));
        });
  }

  private static void causes(Json json, Causes causes) {
    json.objects("suspects", causes.suspects(), suspect -> SuspectJson.write(json, suspect));
    json.put("dataAtFault", causes.dataAtFault());
    causes.shortage().ifPresent(shortage -> ShortageJson.write(json, shortage));
    causes.story().ifPresent(story -> story(json, story));
    causes.changes().ifPresent(change -> changes(json, change));
    causes
        .facts()
        .ifPresent(
            conflict -> {
              Consumer<FactConflict.Fact> fact =
                  each -> place(json.put("atom", each.atom()), each.place());
              json.objects("facts", conflict.facts(), fact)
                  .put("factsMinimal", conflict.minimal())
                  .strings("factPredicates", conflict.predicates());
              if (!conflict.repair().isEmpty()) {
                json.objects("repair", conflict.repair(), fact);
              }
            });
    json.objects(
        "warnings",
        causes.warnings(),
        warning -> place(json.put("message", warning.message()), warning.place()));
    json.strings("caveats", causes.caveats());
  }

  private static void story(Json json, Story story) {
    json.put("storyKind", story.kind());
    json.objects(
        "story",
        story.steps(),
        step -> {
          json.put("text", step.text())
              .put("depth", step.depth())
              .strings("facts", step.facts().stream().map(FactConflict.Fact::atom).toList());
          json.objects(
              "rules",
              step.rules(),
              rule -> {
                place(json, rule.place());
                bindings(json, rule.bindings());
              });
          json.numbers("uses", step.uses().stream().map(Long::valueOf).toList())
              .put("supposes", step.supposes())
              .strings("concludes", step.concludes())
              .put("contradiction", step.contradiction());
        });
  }

  private static void changes(Json json, BreakingChange change) {
    json.objects(
        "changes",
        change.changes(),
        each -> place(json.put("was", each.was()).put("now", each.now()), each.place()));
    json.object("since")
        .put("revision", change.revision())
        .put("outcome", change.outcome())
        .put("changed", change.changed())
        .put("minimal", change.minimal())
        .put("message", change.message())
        .end();
  }

  static void place(Json json, Place place) {
    json.put("file", place.file())
        .put("line", place.line())
        .put("column", place.column())
        .put("endLine", place.endLine())
        .put("endColumn", place.endColumn())
        .put("rule", place.rule());
  }

  static Json bindings(Json json, Map<String, String> bindings) {
    json.object("bindings");
    bindings.forEach(json::put);
    return json.end();
  }
}
