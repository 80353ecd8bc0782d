package org.paracoh.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.api.Algorithm;
import org.paracoh.internal.bench.report.Results;
import org.paracoh.testing.AnyClingo;
import org.w3c.dom.NodeList;

@AnyClingo
class FiguresTest {
  private static final String DOMAIN = "a_b&<c>";

  private Workbench bench;
  private Results results;

  /**
   * Minimize proves a gap of 1 on the first instance, where auto proves 2, and fails the second.
   */
  @BeforeEach
  void setUp(@TempDir Path folder) {
    bench = new Workbench(folder);
    String smaller = Workbench.PARACOHERENT.replace("\"a\", ", "");
    String unproved = smaller.replace("\"status", "\"limitKind\": \"time\", \"status") + "exit 3";
    String choice = "case \"$*\" in *minimize*) %s;; *) " + Workbench.PARACOHERENT + ";; esac";
    bench.instance(DOMAIN + "/one.lp", choice.formatted(smaller));
    bench.instance("d/two.lp", choice.formatted(unproved));
    bench.algorithms = List.of(Algorithm.AUTO, Algorithm.MINIMIZE);
    results = bench.run();
  }

  @Test
  void theSummaryComparesProvedGapsOnly() {
    assertThat(results.summary())
        .containsPattern("auto clingo +2 +2 +[\\d.]+ +2.0 +1\n")
        .containsPattern("minimize clingo +2 +1 +[\\d.]+ +1.0 +1\n");
    assertThat(bench.out.resolve("summary.tex"))
        .content()
        .containsPattern("auto clingo & 2 & 2 & [\\d.]+ & 2.0 & 1 ");
    assertThat(bench.out.resolve("domains.tex"))
        .content()
        .contains("a\\_b\\&\\textless{}c\\textgreater{} &", "& 1 & 0 & 0.00 & -- & -- ");
  }

  @Test
  void thePlotsAreXmlWithAPointForEachRun() throws Exception {
    assertThat(bench.out.resolve("cactus.svg")).content().contains("auto clingo (mean gap 2.0)");
    assertThat(points("cactus.svg"))
        .containsExactlyInAnyOrder(
            DOMAIN + "/one.lp: gap 2", DOMAIN + "/one.lp: gap 1", "d/two.lp: gap 2");
    assertThat(points("scatter/semi-stable.auto.clingo-vs-semi-stable.minimize.clingo.svg"))
        .containsExactly(
            DOMAIN + "/one.lp: gap 2 across; gap 1 up",
            "d/two.lp: gap 2 across; timeout, gap 1 unproved up");
  }

  private List<String> points(String plot) throws Exception {
    NodeList titles =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(bench.out.resolve(plot).toFile())
            .getElementsByTagName("title");
    return IntStream.range(0, titles.getLength())
        .mapToObj(i -> titles.item(i).getTextContent().replaceAll("[\\d.]+ s, ", ""))
        .toList();
  }
}
