package org.paracoh.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * A ground rule over atoms numbered from 0, as the definitions see it. Sets of atoms are bit masks.
 *
 * @param bounds a choice's bounds, as a sum over its head; null if it has none
 */
public record TinyRule(List<Integer> head, boolean choice, Sum bounds, List<Sum> body) {
  /** A literal with its weight. It counts only together with {@code also}, unless that is null. */
  public record Term(int atom, boolean positive, int weight, Term also) {
    public Term(int atom, boolean positive, int weight) {
      this(atom, positive, weight, null);
    }

    boolean holds(int here, int there) {
      return (positive ? has(here, atom) : !has(there, atom))
          && (also == null || also.holds(here, there));
    }
  }

  /** {@code lower <= sum <= upper} under some nots. A literal is a sum of one term. */
  public record Sum(int nots, int lower, List<Term> terms, int upper) {
    public static final int NO_UPPER = 99;

    public static Sum literal(int nots, int atom) {
      return new Sum(nots, 1, List.of(new Term(atom, true, 1)), NO_UPPER);
    }

    public boolean isLiteral() {
      return equals(literal(nots, terms.get(0).atom()));
    }

    public boolean holds(int here, int there) {
      boolean value =
          total(nots > 0 ? there : here, there) >= lower && total(there, there) <= upper;
      return value != (nots == 1);
    }

    private int total(int here, int there) {
      return terms.stream().filter(term -> term.holds(here, there)).mapToInt(Term::weight).sum();
    }

    public String text(List<String> names) {
      if (isLiteral()) {
        return "not ".repeat(nots) + names.get(terms.get(0).atom());
      }
      StringJoiner elements = new StringJoiner("; ", " #sum{", "} ");
      for (int i = 0; i < terms.size(); i++) {
        Term term = terms.get(i);
        elements.add(
            term.weight()
                + ","
                + i
                + ": "
                + (term.positive() ? "" : "not ")
                + names.get(term.atom()));
      }
      return "not ".repeat(nots) + lower + elements + (upper == NO_UPPER ? "" : upper);
    }
  }

  public static boolean has(int set, int atom) {
    return (set >> atom & 1) == 1;
  }

  public boolean bodyHolds(int here, int there) {
    for (Sum sum : body) {
      if (!sum.holds(here, there)) {
        return false;
      }
    }
    return true;
  }

  public int headMask() {
    int mask = 0;
    for (int atom : head) {
      mask |= 1 << atom;
    }
    return mask;
  }

  /** The constraint that this rule is or holds, if any. */
  public Optional<TinyRule> constraint() {
    if (bounds == null) {
      return head.isEmpty() ? Optional.of(this) : Optional.empty();
    }
    List<Sum> violated = new ArrayList<>(body);
    violated.add(new Sum(1, bounds.lower(), bounds.terms(), bounds.upper()));
    return Optional.of(new TinyRule(List.of(), false, null, violated));
  }

  public String text(List<String> names) {
    String atoms = head.stream().map(names::get).collect(Collectors.joining(choice ? "; " : " | "));
    String left =
        !choice
            ? atoms
            : bounds == null
                ? "{" + atoms + "}"
                : bounds.lower() + " {" + atoms + "} " + bounds.upper();
    return left
        + (body.isEmpty()
            ? ""
            : " :- " + body.stream().map(sum -> sum.text(names)).collect(Collectors.joining(", ")))
        + ".";
  }
}
