package org.paracoh.internal.explain;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;

/** Leads from a ground program back to the user's lines. */
public interface Locator {
  /** Where an edge comes from. */
  record Sighting(Place place, Map<String, String> bindings) {}

  /** What one look at the source yields. Every edge that was asked for has its sighting. */
  record Located(List<Violation> violations, Map<Edge, Sighting> edges) {}

  /** {@code precisely} may run the grounder; without it there are no bindings. */
  Located locate(Finding finding, Set<Edge> edges, boolean precisely);

  Place placeOfGroup(int group, Finding finding);
}
