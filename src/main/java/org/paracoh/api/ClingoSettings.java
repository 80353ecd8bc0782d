package org.paracoh.api;

import java.util.List;

/**
 * The options of clingo's own that have a meaning here.
 *
 * @param searchOptions such as "--configuration=crafty"; one that could change a result is refused
 * @param warnings values of gringo's --warn, such as "none" or "no-atom-undefined"
 * @param ignoreCosts whether #minimize and weak constraints are left out
 */
public record ClingoSettings(
    List<String> searchOptions, List<String> warnings, boolean ignoreCosts) {
  /** As clingo runs without options. */
  public static final ClingoSettings DEFAULTS = new ClingoSettings(List.of(), List.of(), false);

  public ClingoSettings {
    searchOptions = List.copyOf(searchOptions);
    warnings = List.copyOf(warnings);
  }
}
