package org.paracoh.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.api.BreakingChange;
import org.paracoh.testing.GitCheckout;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RealSolvers;
import org.paracoh.testing.Tally;

/** Each breaking change of a random history meets its definition, as clingo itself judges it. */
class RandomHistoriesTest {
  private static final int SEEDS = 48;

  private enum Kind {
    ONE_STATEMENT,
    SEVERAL,
    OLDER,
    NOT_BROKEN
  }

  private record History(int seed, Set<String> old, Set<String> now) {}

  @Test
  void theChangeBreaksTheOldVersionAndNoStatementOfItCanBeSpared(@TempDir Path folder)
      throws Exception {
    GitCheckout checkout = GitCheckout.init(folder);
    RandomPrograms.halved(22, SEEDS)
        .forEach(seed -> save(history(seed).old(), seed, new Random(seed), checkout));
    checkout.commit();
    Tally.of(RandomPrograms.halved(22, SEEDS), seed -> compare(history(seed), checkout))
        .atLeastPercent(15, Kind.ONE_STATEMENT)
        .atLeastPercent(15, Kind.SEVERAL)
        .atLeastPercent(5, Kind.OLDER)
        .atMostPercent(35, Kind.NOT_BROKEN);
  }

  private static Kind compare(History history, GitCheckout checkout) {
    if (isCoherent(history.now())) {
      return Kind.NOT_BROKEN;
    }
    BreakingChange found =
        Since.head(save(history.now(), history.seed(), new Random(-history.seed()), checkout));
    if (!isCoherent(history.old())) {
      assertThat(found.outcome()).as("%s", history).isEqualTo(BreakingChange.Outcome.OLDER);
      return Kind.OLDER;
    }
    check(history, found);
    return found.changes().size() > 1 ? Kind.SEVERAL : Kind.ONE_STATEMENT;
  }

  private static void check(History history, BreakingChange found) {
    String about = history + " " + found;
    assertThat(found.outcome()).as(about).isEqualTo(BreakingChange.Outcome.FOUND);
    assertThat(found.minimal()).as(about).isTrue();
    long removed = history.old().stream().filter(each -> !history.now().contains(each)).count();
    long added = history.now().stream().filter(each -> !history.old().contains(each)).count();
    assertThat((long) found.changed())
        .as(about)
        .isBetween(Math.max(removed, added), removed + added);
    assertThat(isCoherent(applied(history, found.changes()))).as(about).isFalse();
    for (BreakingChange.Change spared : found.changes()) {
      List<BreakingChange.Change> rest = new ArrayList<>(found.changes());
      rest.remove(spared);
      assertThat(isCoherent(applied(history, rest))).as(about).isTrue();
    }
  }

  private static Set<String> applied(History history, List<BreakingChange.Change> changes) {
    Set<String> program = new LinkedHashSet<>(history.old());
    for (BreakingChange.Change change : changes) {
      if (!change.was().isEmpty()) {
        assertThat(program.remove(plain(change.was()))).isTrue();
        assertThat(history.now()).doesNotContain(plain(change.was()));
      }
      if (!change.now().isEmpty()) {
        assertThat(program.add(plain(change.now()))).isTrue();
        assertThat(history.now()).contains(plain(change.now()));
        assertThat(change.place().rule()).isEqualTo(change.now());
      }
    }
    return program;
  }

  /**
   * Some rules go, some lose or gain a "not", and constraints and the rules of another program come
   * in.
   */
  private static History history(int seed) {
    Random random = new Random(seed * 31L);
    Set<String> old = new LinkedHashSet<>(rules(seed));
    old.add("{ a; b; c }.");
    Set<String> now = new LinkedHashSet<>();
    for (String rule : old) {
      switch (random.nextInt(6)) {
        case 0 -> {}
        case 1 ->
            now.add(
                rule.contains("not ")
                    ? rule.replaceFirst("not ", "")
                    : rule.replaceFirst(":- ", ":- not "));
        default -> now.add(rule);
      }
    }
    now.addAll(rules(-seed));
    for (String atom : List.of("a", "b", "c")) {
      now.add(":- " + (random.nextBoolean() ? "not " : "") + atom + ".");
    }
    return new History(seed, old, now);
  }

  private static List<String> rules(int seed) {
    return RandomPrograms.rich(seed).text().lines().map(RandomHistoriesTest::plain).toList();
  }

  /** In a random order and layout, over a main file and perhaps one that it includes. */
  private static Path save(Set<String> rules, int seed, Random random, GitCheckout checkout) {
    List<String> written = new ArrayList<>();
    for (String rule : rules) {
      written.add(
          random.nextBoolean()
              ? rule
              : rule.replace(" ", random.nextBoolean() ? " % no. \n\t" : " %* :- *% "));
    }
    Collections.shuffle(written, random);
    int cut = random.nextInt(written.size());
    String included = "part" + random.nextInt(2) + ".lp";
    checkout.write(seed + "/" + included, String.join(" ", written.subList(0, cut)));
    return checkout.write(
        seed + "/main.lp",
        (cut == 0 ? "" : "#include \"" + included + "\".\n")
            + String.join("\n", written.subList(cut, written.size())));
  }

  private static String plain(String rule) {
    return rule.replace("%* :- *%", "").replace("% no.", "").replaceAll("\\s+", " ").strip();
  }

  private static boolean isCoherent(Collection<String> rules) {
    String said = RealSolvers.clingo(String.join("\n", rules), "--eq=0", "--no-gamma");
    assertThat(said).contains("SATISFIABLE");
    return !said.contains("UNSATISFIABLE");
  }
}
