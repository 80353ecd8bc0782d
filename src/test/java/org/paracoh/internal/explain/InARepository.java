package org.paracoh.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.BreakingChange.Outcome;
import org.paracoh.testing.GitCheckout;

/** For tests that edit a program in a real repository. */
abstract class InARepository {
  static final String SOUND = "1 { pick(X) : item(X) } 1.\nok :- pick(X), X > 1.\n:- not ok.\n";
  static final String BROKEN = SOUND.replace("X > 1", "X > 9");
  static final String ITEMS = "item(1). item(2). item(3).\n";

  @TempDir Path folder;
  GitCheckout checkout;

  @BeforeEach
  void aRepository() throws Exception {
    checkout = GitCheckout.init(folder.resolve("work"));
  }

  /** Commits the first text, and leaves the second in the checkout. */
  Path edited(String old, String now) throws Exception {
    checkout.write("main.lp", old);
    checkout.commit();
    return checkout.write("main.lp", now);
  }

  static List<String> diff(BreakingChange found) {
    assertThat(found.outcome()).as(found.message()).isEqualTo(Outcome.FOUND);
    assertThat(found.minimal()).isTrue();
    return found.changes().stream().map(change -> change.was() + " => " + change.now()).toList();
  }

  static void isTheSlip(BreakingChange found) {
    assertThat(diff(found)).containsExactly("ok :- pick(X), X > 1. => ok :- pick(X), X > 9.");
  }
}
