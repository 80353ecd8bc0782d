package org.paracoh.internal.explain.story.tell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.paracoh.api.FactConflict;
import org.paracoh.api.Story;
import org.paracoh.internal.explain.story.argue.Inference;
import org.paracoh.internal.explain.story.theory.Instance;
import org.paracoh.internal.explain.story.theory.Law;
import org.paracoh.internal.ground.Demand;
import org.paracoh.internal.source.syntax.SourceRule;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.internal.source.term.Symbol;

/** The input facts and the instances that one step rests on, whether or not its text names them. */
final class Citations {
  private final Narrator narrator;
  private final Lines lines;
  private final Set<Inference> seen = new HashSet<>();
  private final Set<FactConflict.Fact> facts = new LinkedHashSet<>();
  private final Set<Story.Rule> rules = new LinkedHashSet<>();

  Citations(Narrator narrator, Lines lines) {
    this.narrator = narrator;
    this.lines = lines;
  }

  List<FactConflict.Fact> facts() {
    return List.copyOf(facts);
  }

  List<Story.Rule> rules() {
    return List.copyOf(rules);
  }

  /** With what lies inside it, and the premises that have no step of their own. */
  void add(Inference told) {
    for (Deque<Inference> due = new ArrayDeque<>(List.of(told)); !due.isEmpty(); ) {
      Inference next = due.poll();
      if (seen.add(next)) {
        Optional.ofNullable(next.law).ifPresent(this::add);
        due.addAll(next.inside);
        next.premises.stream()
            .filter(each -> Outline.isBound(each) || narrator.background.contains(each))
            .forEach(due::add);
      }
    }
  }

  void add(Law law) {
    if (law.kind == Law.Kind.FACT) {
      addFact(narrator.theory.symbol(law.atoms[0]), law.instances.get(0).statement());
    } else if (law.kind == Law.Kind.SUPPORT && law.instances.isEmpty()) {
      Symbol absent = narrator.theory.symbol(law.atoms[0]);
      narrator.underivable.instances(absent).forEach(this::add);
      for (Symbol fact : narrator.underivable.facts(absent)) {
        Stream.concat(
                narrator.definitions.stating(fact).stream(),
                narrator.definitions.rulesFor(fact.signature()).stream().map(SourceRule::statement))
            .limit(1)
            .forEach(each -> addFact(fact, each));
      }
    } else {
      law.instances.forEach(this::add);
    }
  }

  private void addFact(Symbol atom, Statement statement) {
    facts.add(new FactConflict.Fact(atom.toString(), lines.place(statement)));
  }

  /** The constraints that pin an expected answer are in no file of the user's. */
  private void add(Instance instance) {
    if (!instance.statement().file().name().equals(Demand.ANSWER)) {
      rules.add(
          new Story.Rule(
              lines.place(instance.statement()), instance.bindings().texts(instance.variables())));
    }
  }
}
