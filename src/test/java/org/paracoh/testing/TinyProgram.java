package org.paracoh.testing;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A program small enough for brute force. Each rule stands on the line of its index plus one. */
public record TinyProgram(List<String> names, List<TinyRule> rules, List<Cost> costs) {
  /** A weak constraint. */
  public record Cost(List<TinyRule.Sum> body, int weight, int priority) {}

  public String text() {
    StringBuilder text = new StringBuilder();
    rules.forEach(rule -> text.append(rule.text(names)).append('\n'));
    for (int i = 0; i < costs.size(); i++) {
      Cost cost = costs.get(i);
      text.append(
          new TinyRule(List.of(), false, null, cost.body()).text(names).replace(":-", ":~"));
      text.append(" [" + cost.weight() + "@" + cost.priority() + "," + i + "]\n");
    }
    return text.toString();
  }

  public Set<String> namesOf(int set) {
    return IntStream.range(0, names.size())
        .filter(atom -> TinyRule.has(set, atom))
        .mapToObj(names::get)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public int maskOf(Collection<String> atoms) {
    return atoms.stream().mapToInt(atom -> 1 << names.indexOf(atom)).sum();
  }
}
