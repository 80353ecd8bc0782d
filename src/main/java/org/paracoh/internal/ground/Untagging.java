package org.paracoh.internal.ground;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.paracoh.api.Violation;
import org.paracoh.internal.ground.edit.TagEdit;
import org.paracoh.internal.program.GroundProgram;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.RuleStore;
import org.paracoh.internal.program.Signature;

/** Takes the tags out of a ground program, and notes the origin of each constraint instead. */
final class Untagging {
  private final GroundProgram tagged;
  private final IntIntHashMap tags;
  private final List<Origin> origins = new ArrayList<>();
  private final IntArrayList constraintOrigins = new IntArrayList();
  private final RuleStore rules = new RuleStore();

  /** gringo spreads a conditional head over several rules, which only these helpers connect. */
  private final IntIntHashMap taggedHelpers = new IntIntHashMap();

  Untagging(GroundProgram tagged, List<TagEdit.Tagged> statements, IntIntHashMap tags) {
    this.tagged = tagged;
    this.tags = tags;
    statements.forEach(each -> origins.add(new Origin.Written(each.kind(), each.rule())));
    if (statements.stream().anyMatch(each -> each.kind() == Violation.Kind.RULE)) {
      tagged.rules().forEach(this::passTagOn);
    }
    Clashes clashes = new Clashes(tagged.atoms());
    tagged.rules().forEach(this::copy);
    Map<Signature, Integer> byPredicate = new HashMap<>();
    clashes.forEach(
        rule -> {
          int negated = rule.body.get(0);
          int origin =
              byPredicate.computeIfAbsent(
                  Signature.of(tagged.atoms().name(negated)), unused -> origins.size());
          if (origin == origins.size()) {
            origins.add(new Origin.Clash(negated));
          }
          rules.add(rule);
          constraintOrigins.add(origin);
        });
  }

  private void passTagOn(Rule rule) {
    int origin = find(rule, tags, find(rule, taggedHelpers, -1));
    for (int i = 0; origin >= 0 && i < rule.head.size(); i++) {
      if (tagged.atoms().isHelper(rule.head.get(i))) {
        taggedHelpers.put(rule.head.get(i), origin);
      }
    }
  }

  private void copy(Rule rule) {
    int origin = rule.isConstraint() ? find(rule, tags, find(rule, taggedHelpers, -1)) : -1;
    // gringo's own constraint for a clash is replaced, since a fact has no name there.
    if (rule.isConstraint()
        && origin < 0
        && Arrays.stream(rule.body.toArray())
            .noneMatch(literal -> tagged.atoms().isHelper(Math.abs(literal)))) {
      return;
    }
    for (int i = rule.body.size() - 1; i >= 0 && !rule.weighted; i--) {
      if (tags.containsKey(-rule.body.get(i))) {
        rule.body.removeAt(i);
      }
    }
    if (rule.isConstraint()) {
      constraintOrigins.add(origin);
    }
    rules.add(rule);
  }

  private static int find(Rule rule, IntIntHashMap marked, int otherwise) {
    for (int i = 0; i < rule.body.size() && !marked.isEmpty(); i++) {
      int origin = marked.getOrDefault(Math.abs(rule.body.get(i)), -1);
      if (origin >= 0) {
        return origin;
      }
    }
    return otherwise;
  }

  GroundProgram program() {
    return tagged.withRules(rules).withCosts(tagged.costs());
  }

  List<Origin> origins() {
    return origins;
  }

  int[] constraintOrigins() {
    return constraintOrigins.toArray();
  }
}
