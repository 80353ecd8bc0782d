package org.paracoh.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Seeded programs whose rules range over atoms that may be believed. Their exact grounding is
 * finite.
 */
public final class RangingPrograms {
  public static final int FACTS = 4;

  private static final List<String> FORMS =
      List.of(
          "1 { A(V) : B(V) } 1.",
          "{ A(V) : B(V) } :- z.",
          "A(V) : B(V) :- z.",
          "A(V) :- B(V).",
          "A(V) :- B(V), not C(V).",
          "A(N) :- not B(_).",
          ":- not A(_).",
          ":- not A(N).",
          ":- A(N).",
          ":- A(N), not B(N).",
          "A(N) :- not B(N).",
          ":- #count { V : A(V), B(V) } = 0.",
          ":- not 1 #count { V : A(V), d(V) } 1.",
          "A(N) :- B(V) : C(V).",
          ":- not A(V) : B(V).",
          ":- #count { V : A(V) } = 0.",
          "A(N) :- not 1 { B(V) }.",
          "1 { A(V) : B(V), not C(V) } :- z.",
          "1 #sum { V : A(V) : B(V) } 2 :- C(N).",
          "1 { A(V) : B(V); C(N) } 1.",
          "A(V) ; B(V) :- C(V).",
          "A(W) :- W = #count { V : B(V), not C(V) }, W < 3.",
          "A(V) :- B(V), not not C(V).",
          "A(V) :- d(V), not B(V).",
          "A(N) :- 1 { B(V) : C(V) }.",
          ":- B(V), not A(V).",
          "-A(V) :- B(V).",
          "#external A(V) : B(V).");

  private RangingPrograms() {}

  public static String of(int seed) {
    Random random = new Random(seed * 6007L);
    StringBuilder program = new StringBuilder("z. d(1..2). n(1).\n");
    for (int left = 3 + random.nextInt(3); left > 0; left--) {
      List<String> names = new ArrayList<>(List.of("p", "q", "r", "s"));
      Collections.shuffle(names, random);
      String form = FORMS.get(random.nextInt(FORMS.size()));
      program
          .append(
              form.replace("A", names.get(0))
                  .replace("B", names.get(1))
                  .replace("C", names.get(2))
                  .replace("N", "" + (1 + random.nextInt(2))))
          .append('\n');
    }
    return program.toString();
  }
}
