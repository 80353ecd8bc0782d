package org.paracoh.internal.search.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.paracoh.api.Input;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Semantics;
import org.paracoh.api.SolverException;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.search.Race;
import org.paracoh.testing.AnyClingo;

/** A lane that crashes costs only itself. */
@AnyClingo
class RaceTest {
  private final List<String> warnings = new ArrayList<>();
  private final SearchState state =
      new SearchState(
          Unions.scope(Input.text("a :- not a."), Options.defaults(), Semantics.SEMI_EQUILIBRIUM));

  private void race(List<Consumer<Stop>> lanes) {
    Observer observer =
        new Observer() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        };
    try (Stop stop = new Stop()) {
      Race.run(lanes, state::isOpen, observer, stop);
    }
  }

  @Test
  void ifOneLaneFailsTheOtherGoesOn() {
    CompletableFuture<Thread> crashed = new CompletableFuture<>();
    race(
        List.of(
            stop -> {
              crashed.complete(Thread.currentThread());
              throw new SolverException("racer down");
            },
            stop -> {
              while (crashed.join().isAlive()) {
                Thread.yield();
              }
              stop.check();
              state.settle(Optional.empty());
            }));
    assertThat(state.isOpen()).isFalse();
    assertThat(warnings).singleElement().asString().contains("racer down");
  }

  @Test
  void ifAllFailTheSearchFails() {
    Consumer<Stop> crash =
        stop -> {
          throw new SolverException("racer down");
        };
    assertThatThrownBy(() -> race(List.of(crash, crash))).hasMessage("racer down");
  }
}
