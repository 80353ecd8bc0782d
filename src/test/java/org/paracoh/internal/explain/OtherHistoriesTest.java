package org.paracoh.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paracoh.api.BreakingChange;
import org.paracoh.api.Input;
import org.paracoh.api.Options;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.RealSolvers;

/** Histories in which more than the text of the named files has changed. */
@AnyClingo
class OtherHistoriesTest extends InARepository {
  private static final List<String> VALUES = List.of("[true]", "[false]", "[free]");

  @Test
  void externalsThatChangePlacesAreTheChange() throws Exception {
    String off = "#external on. [false]\n";
    String on = "#external on. [true]\n";
    BreakingChange found =
        Since.head(edited(off + on + ":- not on.", on + off + ":- not on.\nidle."));
    assertThat(found.changes()).extracting(change -> change.place().line()).containsExactly(1, 2);
    assertThat(found.message()).contains("changed places", "undoing them brings");
  }

  @Test
  void theBreakingChangeAmongExternalsLeavesNoAnswerSet() throws Exception {
    int compared = 0;
    for (int seed : RandomPrograms.halved(27, 40).toArray()) {
      Random random = new Random(seed * 7919L);
      List<String> old = new ArrayList<>();
      for (int line = 0; line < 5; line++) {
        old.add(
            "#external " + (random.nextBoolean() ? "a. " : "b. ") + VALUES.get(random.nextInt(3)));
      }
      List<String> now = new ArrayList<>(old);
      Collections.shuffle(now, random);
      now.set(random.nextInt(now.size()), "#external a. " + VALUES.get(random.nextInt(3)));
      String goal = "\n:- not a.\n";
      if (RealSolvers.isCoherent(String.join("\n", old) + goal)
          && !RealSolvers.isCoherent(String.join("\n", now) + goal)) {
        BreakingChange found =
            Since.head(
                edited(String.join("\n", old) + goal, String.join("\n", now) + goal + "idle."));
        assertThat(diff(found))
            .as("%s %s", old, now)
            .isNotEmpty()
            .allMatch(change -> change.contains("#external a."));
        assertThat(RealSolvers.isCoherent(applied(old, now, found) + goal))
            .as("%s %s %s", old, now, found)
            .isFalse();
        compared++;
      }
    }
    assertThat(compared).isPositive();
  }

  /** The declarations of "a", each change being made in its place among them. */
  private static String applied(List<String> old, List<String> now, BreakingChange found) {
    Predicate<String> ofA = line -> line.contains(" a.");
    List<String> lines = new ArrayList<>(old.stream().filter(ofA).toList());
    for (BreakingChange.Change change : found.changes()) {
      int place = (int) now.stream().limit(change.place().line() - 1).filter(ofA).count();
      if (change.was().isEmpty()) {
        lines.add(Math.min(place, lines.size()), change.now());
      } else if (change.now().isEmpty()) {
        lines.remove(lines.lastIndexOf(change.was()));
      } else {
        assertThat(lines.set(place, change.now())).isEqualTo(change.was());
      }
    }
    return String.join("\n", lines);
  }

  @Test
  void aDeletedFileThatAPatternMatchedIsPartOfTheOldVersion() throws Exception {
    Path main = checkout.write("main.lp", SOUND);
    checkout.write("items.lp", "item(2).");
    checkout.commit();
    checkout.git("rm", "--quiet", "items.lp");
    BreakingChange found = Since.head(main);
    assertThat(diff(found)).containsExactly("item(2). => ");
    assertThat(found.message()).contains("items.lp has been deleted");
    checkout.write("unnamed.lp", "");
    assertThat(Since.head(main).message())
        .contains("could not be compared", "items.lp")
        .doesNotContain("is older");
  }

  @Test
  void anIgnoredFileMayHaveBeenThereAllAlong() throws Exception {
    checkout.write(".gitignore", "made.lp\n");
    Path made = checkout.write("made.lp", "item(X) :- X = 1..3.");
    Path main = edited(SOUND, BROKEN);
    isTheSlip(Since.head(main, made));
    checkout.write("main.lp", SOUND);
    checkout.write("made.lp", "item(X) :- X = 0..1.");
    assertThat(Since.head(main, made).message()).contains("git does not have", "made.lp");
    edited(SOUND + ITEMS, SOUND + ITEMS);
    checkout.write("made.lp", ":- ok.");
    assertThat(diff(Since.head(main, made))).containsExactly(" => :- ok.");
  }

  @ParameterizedTest
  @CsvSource({
    "live, one, two, live/main.lp",
    "live.lp, one/main.lp, two/main.lp, live.lp",
    "live.lp, ../one.lp, two/main.lp, live.lp"
  })
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aLinkLeadsWhereItLedThen(String link, String then, String now, String named)
      throws Exception {
    checkout.write("one/main.lp", SOUND + ITEMS);
    checkout.write("../one.lp", SOUND + ITEMS);
    checkout.write("two/main.lp", BROKEN + ITEMS);
    Path path = Files.createSymbolicLink(checkout.root().resolve(link), Path.of(then));
    checkout.commit();
    Files.delete(path);
    Files.createSymbolicLink(path, Path.of(now));
    isTheSlip(Since.head(checkout.root().resolve(named)));
  }

  @Test
  void threeDotsMeanTheMergeBase() throws Exception {
    Path main = edited(SOUND + ITEMS, SOUND + "item(10).");
    checkout.git("branch", "work");
    checkout.commit();
    checkout.git("branch", "ahead");
    checkout.git("checkout", "--quiet", "work");
    checkout.write("main.lp", BROKEN + ITEMS);
    checkout.commit();
    for (String revision : List.of("ahead...HEAD", "ahead...")) {
      BreakingChange found = Since.of(Options.builder().since(revision), main);
      isTheSlip(found);
      assertThat(found.changed()).isEqualTo(1);
    }
    assertThat(Since.of(Options.builder().since("ahead"), main).message())
        .contains("--since ahead...HEAD");
    assertThat(Since.of(Options.builder().since("nowhere...HEAD"), main).message())
        .contains("no commit 'nowhere'");
  }

  @Test
  void anExpectedAnswerIsReadByTheShowStatementsOfEachVersion() throws Exception {
    Path main = edited("p(1). #show q(X) : p(X).", "p(1). #show q(X+1) : p(X).");
    assertThat(diff(Since.of(Options.builder().since("HEAD").answer(Input.text("q(1)")), main)))
        .containsExactly("#show q(X) : p(X). => #show q(X+1) : p(X).");
  }
}
