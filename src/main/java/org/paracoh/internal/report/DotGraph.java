package org.paracoh.internal.report;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.paracoh.api.Belief;
import org.paracoh.api.Diagnosis;
import org.paracoh.api.Explanation;
import org.paracoh.api.Place;
import org.paracoh.api.Story;

/** Draws the story, the cycles and the conflicts of an explanation for Graphviz. */
public final class DotGraph {
  private static final int WIDEST_LABEL = 120;

  private final Set<String> lines = new LinkedHashSet<>();
  private final Map<String, String> nodes = new HashMap<>();

  private DotGraph() {}

  public static String of(Explanation explanation) {
    DotGraph graph = new DotGraph();
    explanation.causes().story().ifPresent(graph::draw);
    explanation.diagnoses().forEach(graph::draw);
    return "digraph explanation {\n  node [fontname=monospace];\n"
        + graph.lines.stream().map(line -> "  " + line + ";\n").collect(Collectors.joining())
        + "}\n";
  }

  /** A box for each step, with an arrow from each step that it uses. */
  private void draw(Story story) {
    for (int i = 0; i < story.steps().size(); i++) {
      Story.Step step = story.steps().get(i);
      String text = ((i + 1) + ". " + step.text()).replaceAll("(.{1,60})(?: |$)", "$1\n").strip();
      lines.add(
          "s"
              + i
              + " [label="
              + quoted(text)
              + ", shape=note"
              + (step.contradiction() ? ", color=red" : "")
              + (step.depth() > 0 ? ", style=dashed]" : "]"));
      for (int used : step.uses()) {
        lines.add("s" + used + " -> s" + i);
      }
    }
  }

  private void draw(Diagnosis diagnosis) {
    diagnosis.believed().forEach(belief -> node(belief.atom(), ", style=filled, fillcolor=gold"));
    for (Belief belief : diagnosis.believed()) {
      belief.follows().ifPresent(cause -> edge(belief.atom(), cause, false, belief.place()));
      belief.cycle().forEach(step -> edge(step.atom(), step.reads(), step.negated(), step.place()));
    }
    diagnosis
        .violated()
        .forEach(
            violation ->
                node(label(violation.place()), ", shape=box, style=filled, fillcolor=salmon"));
    String members =
        diagnosis.conflict().stream().map(Place::position).collect(Collectors.joining(" "));
    for (Place place : diagnosis.conflict()) {
      String hub = nodes.computeIfAbsent("\n" + members, unused -> "n" + nodes.size());
      lines.add(hub + " [label=conflict, shape=diamond]");
      lines.add(hub + " -> " + node(label(place), ", shape=box") + " [dir=none]");
    }
  }

  private static String label(Place place) {
    String rule = place.rule().replaceAll("\\s+", " ");
    return place.position()
        + "\n"
        + (rule.length() > WIDEST_LABEL ? rule.substring(0, WIDEST_LABEL) + " ..." : rule);
  }

  private void edge(String from, String to, boolean negated, Place place) {
    lines.add(
        node(from, "")
            + " -> "
            + node(to, "")
            + " [label="
            + quoted((negated ? "not, " : "") + "line " + place.line())
            + (negated ? ", style=dashed, color=red]" : "]"));
  }

  private String node(String label, String style) {
    if (!nodes.containsKey(label)) {
      nodes.put(label, "n" + nodes.size());
      lines.add(nodes.get(label) + " [label=" + quoted(label) + style + "]");
    }
    return requireNonNull(nodes.get(label));
  }

  private static String quoted(String text) {
    return '"'
        + Names.printable(text)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replace("\n", "\\n")
        + '"';
  }
}
