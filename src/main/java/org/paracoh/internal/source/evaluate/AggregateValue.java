package org.paracoh.internal.source.evaluate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.paracoh.internal.source.term.Bindings;
import org.paracoh.internal.source.term.Symbol;

/**
 * What an aggregate comes to in an interpretation.
 *
 * @param tuples each distinct tuple, with the solutions of the elements that yield it
 */
public record AggregateValue(Symbol value, Map<Symbol, List<Contribution>> tuples) {
  /** One solution of an element. */
  public record Contribution(Condition.Element element, Bindings bindings) {}

  static AggregateValue of(String function, Map<Symbol, List<Contribution>> tuples) {
    Stream<Symbol> weights =
        tuples.keySet().stream().flatMap(tuple -> tuple.arguments().stream().limit(1));
    Symbol value =
        switch (function) {
          case "#min" -> weights.min(Comparator.naturalOrder()).orElse(Symbol.SUPREMUM);
          case "#max" -> weights.max(Comparator.naturalOrder()).orElse(Symbol.INFIMUM);
          case "#sum" -> Symbol.of(weights.mapToInt(Symbol::number).sum());
          case "#sum+" -> Symbol.of(weights.mapToInt(weight -> Math.max(0, weight.number())).sum());
          default -> Symbol.of(tuples.size());
        };
    return new AggregateValue(value, tuples);
  }
}
