package org.paracoh.internal.explain.suspect;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.paracoh.api.Causes;
import org.paracoh.api.Suspect;
import org.paracoh.testing.AnyClingo;

/** Every mistake looks at statements of every shape, and takes none of them amiss. */
@AnyClingo
class OddSyntaxTest {
  private static final String ODD =
      """
      n(1..2). s("ä"; "1"; (a,); f(-b)). -m(1;2,3). e(1,2). p(). z(0x1F). #const c = x.
      {}. 0 {} 0. :- #count {} > 1. :- #sum { 1 } > 1, #count { : n(_) } > 5. #false :- #false. :- not #true.
      1 <= #sum { X,a : q(X) : n(X); 1 : r : } . q(X) : n(X), X > 1 ; r | t :- not not r, n(1) : .
      not r :- t. not not q(1); 1 = 1 :- n(X') : e(X',_); #min { X : n(X) } = Y, |Y-1| != ~2.
      -q(X) :- n(X), not q(X), not -m(X;X,X), X = (1;2), not e(X,(1;2)), not p(;). u(X+1..3,-X) :- n(X).
      X = 1 : n(X) :- r. { X < Y; not X = 2 } 1 :- e(X,Y), t. v :- v. w(X) :- w(X), w(X). :- 2 { not r; 1 < 2 } 0.
      #external x(X) : n(X). [true] :~ q(X). [X@1] #show (X,) : q(X). #heuristic r. [1,sign] #project q/1.
      """;

  @Test
  void theOnePlainMistakeAmongThemIsFound() {
    Suspect found = Explained.of(ODD + "fine(1). fine(2).\n:- not fin(1).").headline();
    assertThat(found.fix()).contains(":- not fine(1).");
  }

  @Test
  void blindEditsOfThemDoNoHarm() {
    Causes causes = Explained.of(ODD + ":- n(1).").causes();
    assertThat(causes.suspects()).isNotEmpty();
    assertThat(causes.caveats()).isEmpty();
  }
}
