package org.paracoh.internal.diagnose.trace;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paracoh.api.Place;
import org.paracoh.api.Violation;
import org.paracoh.internal.diagnose.Finding;
import org.paracoh.internal.process.Stop;

/** Leads from a ground program back to the user's lines. */
interface Locator {
  /** Where an edge comes from. */
  record Sighting(Place place, Map<String, String> bindings) {}

  /** What one look at the source yields. Every edge that was asked for has its sighting. */
  record Located(List<Violation> violations, Map<Edge, Sighting> edges, List<Place> conflict) {}

  /** Gives fewer bindings once {@code stop} is signalled. */
  Located locate(Finding finding, Set<Edge> edges, Stop stop);

  /** Whether the input states an atom outright. */
  boolean isStated(int atom);
}
