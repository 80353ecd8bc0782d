package org.paracoh.internal.explain.relax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.paracoh.api.Model;
import org.paracoh.api.Place;
import org.paracoh.api.Way;
import org.paracoh.internal.diagnose.trace.Definitions;
import org.paracoh.internal.ground.Softened;
import org.paracoh.internal.program.AtomOrder;
import org.paracoh.internal.program.Atoms;
import org.paracoh.internal.program.Bits;
import org.paracoh.internal.program.CostLevel;
import org.paracoh.internal.source.syntax.Comments;
import org.paracoh.internal.source.syntax.Statement;

/** Puts the user's names and places to an answer of the program with its concessions. */
record Ways(
    Concessions concessions, Softened softened, Negotiable negotiable, Definitions definitions) {

  /** What is proved of an answer; see {@link Way} and {@link Model}. */
  record Proved(boolean cheapest, boolean ranked, boolean optimal) {}

  Way of(BitSet answer, List<CostLevel> costs, Proved proved) {
    Atoms atoms = concessions.program().atoms();
    BitSet shown = Bits.minus(Bits.common(answer, atoms.shown()), softened.facts().switches());
    Model model =
        new Model(
            AtomOrder.names(atoms, shown),
            List.of(),
            true,
            costs.stream().map(level -> level.cost(answer, answer)).toList(),
            proved.optimal());
    List<String> facts = concessions.dropped(answer).stream().sorted(AtomOrder.INSTANCE).toList();
    Map<Statement, Place> places = new HashMap<>();
    List<Way.Dropped> dropped = new ArrayList<>();
    for (String fact : facts) {
      Place place = places.computeIfAbsent(definitions.firstStating(fact), Statement::place);
      dropped.add(new Way.Dropped(fact, place, negotiable.facts().price(fact)));
    }
    List<Statement> order =
        negotiable.softs().stream().map(soft -> soft.rule().statement()).toList();
    List<Way.Violated> violated =
        concessions.violated(answer).stream()
            .sorted(
                Comparator.comparingInt(
                        (Concessions.Breach each) -> order.indexOf(each.soft().rule().statement()))
                    .thenComparing(each -> String.join(",", each.values()), AtomOrder.INSTANCE))
            .map(breach -> violated(breach, answer, places))
            .toList();
    return new Way(
        concessions.price().in(answer),
        proved.cheapest(),
        proved.ranked(),
        dropped,
        violated,
        model,
        FactRemoval.edits(facts, definitions));
  }

  private static Way.Violated violated(
      Concessions.Breach breach, BitSet answer, Map<Statement, Place> places) {
    Statement statement = breach.soft().rule().statement();
    Optional<Way.Miss> miss =
        breach
            .bound()
            .map(
                bound -> {
                  long value = bound.sum().in(answer);
                  return new Way.Miss(value, bound.allowed().nearest(value));
                });
    return new Way.Violated(
        places.computeIfAbsent(statement, Statement::place),
        Concessions.bindings(breach.soft(), breach.values()),
        miss.map(each -> Math.abs(each.bound() - each.value())).orElse(1L),
        breach.price(),
        miss,
        Comments.above(statement));
  }
}
