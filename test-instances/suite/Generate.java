import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;

/** Writes the suite's instances, none of which has an answer set: java Generate.java FOLDER. */
public class Generate {
  private static final long SEED = 2017;

  public static void main(String[] args) throws IOException {
    Path suite = Path.of(args.length > 0 ? args[0] : ".");
    write(suite.resolve("knight-tour"), Generate::knightTour, 4, 5, 6);
    write(suite.resolve("minimal-diagnosis"), Generate::minimalDiagnosis, 10, 20, 40);
    write(suite.resolve("spatial-reasoning"), Generate::spatialReasoning, 6, 10, 14);
    write(suite.resolve("stable-marriage"), Generate::stableMarriage, 6, 12, 18);
    write(suite.resolve("visit-all"), Generate::visitAll, 3, 4, 5);
  }

  static void write(Path domain, BiFunction<Integer, Random, List<String>> facts, int... sizes)
      throws IOException {
    Files.createDirectories(domain);
    for (int size : sizes) {
      StringBuilder text = new StringBuilder("% Written by ../Generate.java.\n");
      for (String line : facts.apply(size, new Random(SEED + size))) {
        text.append(line.strip()).append('\n');
      }
      Files.writeString(domain.resolve((size < 10 ? "size-0" : "size-") + size + ".lp"), text);
    }
  }

  /** A closed tour alternates colours, so it needs an even number of squares. */
  static List<String> knightTour(int side, Random random) {
    return board(side, side % 2 == 0 ? 1 : 2, random);
  }

  /** The robot is one move short even of a path that never doubles back. */
  static List<String> visitAll(int side, Random random) {
    List<String> lines = board(side, 1, random);
    lines.add(fact("moves", side * side - 3));
    return lines;
  }

  /** Holes lie on the left edge, and home in the opposite corner. */
  static List<String> board(int side, int holes, Random random) {
    List<Integer> holeRows = shuffled(side, random).subList(0, holes);
    List<String> lines = new ArrayList<>(List.of(fact("home", side, side)));
    for (int y = 1; y <= side; y++) {
      lines.add(fact("square", (holeRows.contains(y) ? 2 : 1) + ".." + side, y));
    }
    return lines;
  }

  /** Hidden levels explain every gene, so there is nothing to blame. */
  static List<String> minimalDiagnosis(int genes, Random random) {
    int[] level = random.ints(genes + 1, 0, 2).map(bit -> 2 * bit - 1).toArray();
    List<String> lines = new ArrayList<>(List.of(fact("gene", "1.." + genes)));
    for (int gene = 1; gene <= genes; gene++) {
      List<Integer> others = shuffled(genes, random);
      others.remove(Integer.valueOf(gene));
      String line = fact("regulates", others.get(0), gene, level[others.get(0)] * level[gene]);
      line += fact("regulates", others.get(1), gene, random.nextBoolean() ? 1 : -1);
      lines.add(line + (random.nextInt(4) == 0 ? fact("measured", gene, level[gene]) : ""));
    }
    return lines;
  }

  /** Each region of a chain lies within the next, yet the first is not within the last. */
  static List<String> spatialReasoning(int regions, Random random) {
    List<Integer> chain = new ArrayList<>(shuffled(regions, random).subList(0, regions / 2 + 1));
    Collections.sort(chain);
    List<String> lines = new ArrayList<>(List.of(fact("region", "1.." + regions)));
    for (int i = 1; i < chain.size(); i++) {
      lines.add(fact("may", chain.get(i - 1), chain.get(i), "(equal;inside)"));
    }
    lines.add(fact("may", chain.get(0), chain.get(chain.size() - 1), "(around;overlap;apart)"));
    List<String> relations = new ArrayList<>(List.of("equal", "inside", "around", "overlap", "apart"));
    for (int a = 1; a <= regions; a++) {
      for (int b = a + 1; b <= regions; b++) {
        if (!(chain.contains(a) && chain.contains(b)) && random.nextInt(3) == 0) {
          Collections.shuffle(relations, random);
          lines.add(fact("may", a, b, "(" + String.join(";", relations.subList(0, 3)) + ")"));
        }
      }
    }
    return lines;
  }

  /** Men 1 and 2 both like woman 1 best, who cannot choose between them: one always blocks. */
  static List<String> stableMarriage(int couples, Random random) {
    List<String> lines = new ArrayList<>();
    for (String side : List.of("his", "hers")) {
      for (int person = 1; person <= couples; person++) {
        StringBuilder line = new StringBuilder();
        for (int other = 1; other <= couples; other++) {
          boolean rivalry = side.equals("his") ? person <= 2 && other == 1 : person == 1 && other <= 2;
          line.append(fact(side, person, other, rivalry ? 0 : 1 + random.nextInt(couples)));
        }
        lines.add(line.toString());
      }
    }
    return lines;
  }

  static List<Integer> shuffled(int count, Random random) {
    List<Integer> numbers = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      numbers.add(i);
    }
    Collections.shuffle(numbers, random);
    return numbers;
  }

  static String fact(String predicate, Object... terms) {
    List<String> texts = new ArrayList<>();
    for (Object term : terms) {
      texts.add(term.toString());
    }
    return predicate + "(" + String.join(",", texts) + "). ";
  }
}
