package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.GitCheckout;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RealSolvers;

/** relax --patch, applied by git. */
@AnyClingo
class RelaxPatchTest {
  private static final List<String> ARGUMENTS =
      List.of(
          "1",
          "a",
          "\"é;x\"",
          "1..4",
          "2..n",
          "n-1..n+1",
          "(a;b)",
          "(1;3..5)",
          "f(1..2;a)",
          "(1,2..3)",
          "-(1..2)");

  @TempDir private Path folder;

  /** The data after the patch that drops these atoms. */
  private String without(String data, List<String> atoms) throws Exception {
    GitCheckout checkout = GitCheckout.init(folder);
    Path file = checkout.write("data.lp", data);
    String bans = atoms.stream().map(atom -> ":- " + atom + ".\n").collect(Collectors.joining());
    CliRun.fed(bans, "relax", file, "-", "--patch", folder.resolve("way.diff")).exits(0);
    checkout.git("apply", "way.diff");
    return Files.readString(file);
  }

  @Test
  void poolsAndIntervalsKeepTheirOtherFactsAndTheirLayout() throws Exception {
    assertThat(
            without(
                """
                #const last=9.
                away(ada,1..last). away((ben;cleo),2).
                closed.
                room(1; 2; 3; 4;
                     5;
                     6).
                -road(1,2;  % north; slow
                      3,4..6;
                      7,8).
                """,
                List.of(
                    "away(ada,3)",
                    "away(ben,2)",
                    "closed",
                    "room(2)",
                    "room(4)",
                    "room(5)",
                    "-road(3,5)")))
        .isEqualTo(
            """
            #const last=9.
            away(ada,(1..2;4..last)). away(cleo,2).
            room(1; 3;
                 6).
            -road(1,2;  % north; slow
                  3,(4;6);
                  7,8).
            """);
  }

  @Test
  void exactlyTheDroppedFactsAreGone() throws Exception {
    for (int seed : RandomPrograms.seeds(297, 2).toArray()) {
      Random random = new Random(seed);
      String data =
          IntStream.range(0, 60)
              .mapToObj(i -> fact("p" + i / 2, random))
              .collect(Collectors.joining("\n", "#const n=4.\n", "\n"));
      List<String> kept = new ArrayList<>(facts(data));
      List<String> dropped = kept.stream().filter(atom -> random.nextInt(3) == 0).toList();
      kept.removeAll(dropped);
      assertThat(facts(without(data, dropped))).as(data).containsExactlyElementsOf(kept);
    }
  }

  private static String fact(String name, Random random) {
    return Stream.generate(
            () ->
                Stream.generate(() -> ARGUMENTS.get(random.nextInt(ARGUMENTS.size())))
                    .limit(1 + random.nextInt(3))
                    .collect(Collectors.joining(",")))
        .limit(1 + random.nextInt(3))
        .collect(Collectors.joining(random.nextBoolean() ? ";" : "; % or;\n  ", name + "(", ")."));
  }

  private static Set<String> facts(String data) {
    return RealSolvers.answerSets(data).get(0).getKey();
  }

  @Test
  void whatThePatchCannotHoldIsSaid() throws Exception {
    Path file = Files.writeString(folder.resolve("p.lp"), "a. b.\n:- a.\n:- b.\n");
    Path patch = folder.resolve("way.diff");
    assertThat(
            CliRun.of("relax", file, "--drop=a/0", "--soften=p.lp:3", "--patch", patch)
                .exits(0)
                .err())
        .contains("this way also violates constraints, which stay");
    assertThat(patch).isNotEmptyFile();
    assertThat(
            CliRun.of("relax", file, "--soften=p.lp:2", "--soften=p.lp:3", "--patch", patch)
                .exits(0)
                .err())
        .contains("is empty: no fact is dropped");
    assertThat(patch).isEmptyFile();
  }
}
