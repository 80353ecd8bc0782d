package org.paracoh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.paracoh.api.Input;
import org.paracoh.api.Leeway;
import org.paracoh.api.Options;
import org.paracoh.api.SolverKind;
import org.paracoh.api.Way;
import org.paracoh.api.WaysOut;
import org.paracoh.internal.solver.SolverLocator;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RealSolvers;
import org.paracoh.testing.SoftProgram;
import org.paracoh.testing.Tally;

/** Ways out against their definition, by brute force. */
class RandomWaysTest {
  private static final int WANTED = 4;
  private static final Comparator<SoftProgram.Out> RANKING =
      Comparator.comparingLong(SoftProgram.Out::price)
          .thenComparing(
              way -> way.cost().stream().mapToLong(sum -> sum).toArray(), Arrays::compare);

  @ParameterizedTest
  @EnumSource(
      value = SolverKind.class,
      names = {"CLINGO", "WASP"})
  void theWaysAreThoseOfTheDefinition(SolverKind kind) {
    Options.Builder options = RealSolvers.options(kind);
    Tally.of(RandomPrograms.halved(290, 40), seed -> check(seed, options))
        .atLeastPercent(35, WaysOut.Status.RELAXED);
  }

  /**
   * Small programs end with the first call, so a clingo that gives up on the whole program for a
   * round leaves the work to counting and to the neighbourhoods.
   */
  @Test
  void soTheyAreWhenTheFirstCallsGiveUp(@TempDir Path folder) throws IOException {
    Path clingo = folder.resolve("clingo");
    Files.writeString(
        clingo,
        """
        #!/bin/sh
        case "$*" in *--solve-limit=[12]0000\\ *|*--solve-limit=5000\\ *) cat >/dev/null; echo '{"Result": "UNKNOWN"}'; exit 0;; esac
        exec '%s' "$@"
        """
            .formatted(SolverLocator.require(SolverKind.CLINGO, Optional.empty())));
    assertThat(clingo.toFile().setExecutable(true)).isTrue();
    Options.Builder options = Options.builder().solverPath(clingo);
    Tally.of(RandomPrograms.halved(295, 10), seed -> check(seed, options.threads(1 + seed % 2)))
        .atLeastPercent(20, WaysOut.Status.RELAXED);
  }

  private static WaysOut.Status check(int seed, Options.Builder options) {
    SoftProgram program = new SoftProgram(seed);
    String about = "seed " + seed + ":\n" + program.text();
    WaysOut found =
        new Paracoh(options.models(WANTED).explainTime(Duration.ZERO).build())
            .relax(Leeway.NONE, Input.text(program.text()));
    List<SoftProgram.Out> left = new ArrayList<>(program.ways());
    long least = left.stream().mapToLong(SoftProgram.Out::price).min().orElse(0);
    assertThat(found.status())
        .as(about)
        .isEqualTo(
            left.isEmpty()
                ? WaysOut.Status.NO_WAY
                : least == 0 ? WaysOut.Status.COHERENT : WaysOut.Status.RELAXED);
    assertThat(found.lowerBound()).as(about).isEqualTo(least);
    for (Way way : found.ways()) {
      SoftProgram.Out out = outOf(way);
      assertThat(left).as(about).contains(out);
      assertThat(RANKING.compare(out, Collections.min(left, RANKING))).as(about).isZero();
      assertThat(List.of(way.cheapest(), way.ranked(), way.model().optimal()))
          .as(about)
          .containsExactly(way.price() == least, true, true);
      left.removeIf(other -> other.concessions().keySet().containsAll(out.concessions().keySet()));
    }
    assertThat(found.exhausted() ? left.isEmpty() : found.ways().size() == WANTED)
        .as(about)
        .isTrue();
    return found.status();
  }

  private static SoftProgram.Out outOf(Way way) {
    Map<String, Long> concessions = new TreeMap<>();
    way.dropped().forEach(fact -> concessions.put(fact.atom(), 1L));
    way.violated()
        .forEach(
            each -> concessions.put("" + each.place().line() + each.bindings(), each.amount()));
    assertThat(
            way.dropped().stream().mapToLong(Way.Dropped::price).sum()
                + way.violated().stream().mapToLong(each -> each.price() * each.amount()).sum())
        .isEqualTo(way.price());
    return new SoftProgram.Out(
        Set.copyOf(way.model().trueAtoms()), concessions, way.price(), way.model().cost());
  }
}
