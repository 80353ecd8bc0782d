package org.paracoh.internal.search.count;

import java.util.Arrays;

/**
 * A guess at how to share out resources. It proves nothing.
 *
 * @param literals those that meet as many demands of one family as can be met
 * @param fallsShort whether some of them stay unmet
 */
public record Allocation(int[] literals, boolean fallsShort) {
  static final Allocation NONE = new Allocation(new int[0], false);

  /** The atoms among the literals. */
  public int[] atoms() {
    return Arrays.stream(literals).filter(literal -> literal > 0).toArray();
  }
}
