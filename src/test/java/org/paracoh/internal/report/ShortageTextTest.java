package org.paracoh.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.paracoh.api.Place;
import org.paracoh.api.Shortage;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.RandomPrograms;

/** The numbers in a shortage's text add up, whatever its items are. */
@AnyClingo
class ShortageTextTest {
  private static final Pattern NOTE =
      Pattern.compile(
          "(\\d+) (?:for (\\d+) others?|for each of (\\d+) groups.*|(?:for each of \\S+ =|each of) (.*?)"
              + "(?: and (\\d+) more)?(?:, with .*|, as in .*|; .*)?|(?:for|of) .*)");

  @Test
  void theLinesUnderAStatementAddUpToItsTotalAndThoseToTheHeading() {
    for (int seed : RandomPrograms.halved(2600, 2000).toArray()) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      List<Shortage.Item> demands = items(random, 1);
      List<Shortage.Item> resources = items(random, 3);
      Shortage shortage = new Shortage(sum(demands), sum(resources), demands, resources);
      long[] totals = new long[2];
      for (Remark remark : ShortageText.remarks(shortage)) {
        long total = Long.parseLong(remark.message().replaceAll("\\D", ""));
        totals[remark.minor() ? 1 : 0] += total;
        if (!remark.notes().isEmpty()) {
          assertThat(remark.notes().stream().mapToLong(ShortageTextTest::worth).sum())
              .as("seed %d: %s", seed, remark.fullText())
              .isEqualTo(total);
        }
      }
      assertThat(ShortageText.heading(shortage))
          .startsWith(totals[0] + " ")
          .contains("only " + totals[1]);
    }
  }

  /** As a reader would work it out. */
  private static long worth(String note) {
    Matcher parts = NOTE.matcher(note);
    assertThat(parts.matches()).as(note).isTrue();
    long times = parts.group(3) == null ? 1 : Long.parseLong(parts.group(3));
    if (parts.group(4) != null) {
      times = parts.group(5) == null ? 0 : Long.parseLong(parts.group(5));
      for (String value : parts.group(4).split(", ", -1)) {
        String[] ends = value.split("\\.\\.", -1);
        times += ends.length == 1 ? 1 : Long.parseLong(ends[1]) - Long.parseLong(ends[0]) + 1;
      }
    }
    return Long.parseLong(parts.group(1)) * times;
  }

  /** Bindings and patterns may recur, or be missing. */
  private static List<Shortage.Item> items(Random random, int firstLine) {
    List<Shortage.Item> items = new ArrayList<>();
    int counts = 1 + random.nextInt(7);
    int variables = random.nextInt(3);
    boolean recurring = random.nextInt(3) == 0;
    for (int value = 0, size = 1 + random.nextInt(40); items.size() < size; ) {
      value += (recurring ? 0 : 1) + random.nextInt(3) / 2;
      Map<String, String> bindings = new LinkedHashMap<>();
      for (int i = 0; i < variables; i++) {
        bindings.put("V" + i, i == 0 ? String.valueOf(value) : "c" + random.nextInt(counts));
      }
      long times = 1 + random.nextInt(counts) / 3;
      items.add(
          new Shortage.Item(
              new Place("a.lp", firstLine + random.nextInt(2), 1, ":- a.", ":- a."),
              bindings,
              times * (1 + random.nextInt(counts)),
              random.nextInt(20) == 0 ? "" : "on(" + value + ",_)",
              times,
              "",
              ""));
    }
    return items;
  }

  private static long sum(List<Shortage.Item> items) {
    return items.stream().mapToLong(Shortage.Item::count).sum();
  }
}
