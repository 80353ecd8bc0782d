package org.paracoh.api;

import java.util.List;
import java.util.stream.Stream;

/**
 * What may give, and at what price. It adds to the program's own {@code % paracoh:} comments, and
 * overrides those that speak of the same predicate or constraint. If neither names anything, every
 * input fact outside a trusted file may be dropped, at 1.
 *
 * <pre>{@code
 * Leeway.NONE.drop("leave/2", 5).soften("encoding.lp", 6, "8")
 * }</pre>
 */
public record Leeway(List<Drop> drops, List<Soften> softenings) {
  /** Names nothing. */
  public static final Leeway NONE = new Leeway(List.of(), List.of());

  /**
   * Input facts that may be dropped, each at a positive price.
   *
   * @param predicate such as {@code leave/2}
   */
  public record Drop(String predicate, int price) {}

  /**
   * The constraints, and the bounds of choices, on one line.
   *
   * @param price of one unit of one instance: a term, which may use the statement's global
   *     variables
   */
  public record Soften(String file, int line, String price) {}

  public Leeway {
    drops = List.copyOf(drops);
    softenings = List.copyOf(softenings);
  }

  /** This leeway, and the facts of one more predicate. */
  public Leeway drop(String predicate, int price) {
    return new Leeway(plus(drops, new Drop(predicate, price)), softenings);
  }

  /** This leeway, and the constraints of one more line. */
  public Leeway soften(String file, int line, String price) {
    return new Leeway(drops, plus(softenings, new Soften(file, line, price)));
  }

  private static <T> List<T> plus(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }
}
