package org.paracoh.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.Paracoh;
import org.paracoh.api.Cancellation;
import org.paracoh.api.Explanation;
import org.paracoh.api.Input;
import org.paracoh.api.Observer;
import org.paracoh.api.Options;
import org.paracoh.api.Story;
import org.paracoh.internal.process.ShellWords;
import org.paracoh.testing.AnyClingo;

/** How stories read, and where they appear. */
@Timeout(120)
@AnyClingo
class StoryTest {
  private static final String AMPLE = "--explain-time=200";
  private static final String RULES =
      """
      % The guides of a museum.
      { leads(G,T) : tour(T) } 1 :- guide(G).

      % The {T} tour needs a guide who speaks {L}.
      :- booked(T,L), #count { G : leads(G,T), speaks(G,L) } < 1.
      % Nobody leads a tour while ill.
      :- ill(G), leads(G,_).
      % paracoh: say ill(G) "{G} is ill"
      % paracoh: say leads(G,T) "{G} leads the {T} tour"
      """;
  private static final String DAY =
      """
      guide(ida; jo; kay; lu; mo). tour(dawn; noon; dusk).
      speaks((ida;jo;kay;lu),welsh).
      booked((dawn;noon;dusk),welsh).
      ill(ida).
      ill(jo).
      """;

  @TempDir Path folder;

  /** Stops before the guesses, which take most of the time. */
  private static Story story(String program) {
    Cancellation told = new Cancellation();
    Observer observer =
        new Observer() {
          @Override
          public void diagnosed(Explanation soFar) {
            told.cancel();
          }
        };
    Options options =
        Options.builder()
            .explainTime(Duration.ofSeconds(200))
            .cancellation(told)
            .observer(observer)
            .build();
    return new Paracoh(options).explain(Input.text(program)).causes().story().orElseThrow();
  }

  private static String text(String program) {
    return story(program).steps().stream().map(Story.Step::text).collect(Collectors.joining("\n"));
  }

  @Test
  void itSpeaksTheAuthorsWordsAndPointsToAWayOut() throws IOException {
    Path rules = Files.writeString(folder.resolve("rules.lp"), RULES);
    Path day = Files.writeString(folder.resolve("the day.lp"), DAY);
    String out = CliRun.of("explain", AMPLE, "--trust", rules, rules, day).exits(1).out();
    assertThat(out.replaceAll("\\s+", " "))
        .startsWith("No answer set, because: 1. Nobody leads a tour while ill [rules.lp:7]")
        .containsSubsequence(
            "each of ida and jo is ill [the day.lp:4-5]",
            "The dawn, dusk and noon tour needs a guide who speaks welsh [rules.lp:5]",
            "it must be that kay or lu leads the T tour",
            "3 are needed, but there is room for only 2")
        .doesNotContain("museum", "guide(kay)", "Nearest solution", "Conflict:");
    String command =
        out.lines().filter(line -> line.contains("paracoh relax")).findFirst().orElseThrow();
    List<String> words =
        ShellWords.split(command.substring(command.indexOf("relax"))).orElseThrow();
    assertThat(CliRun.of(words.toArray()).out()).contains("price 1", "RELAXED");
  }

  @Test
  void jsonSarifAndDotHaveTheSteps() throws IOException {
    Path file = Files.writeString(folder.resolve("p.lp"), "% paracoh: trust\n" + RULES + DAY);
    Path dot = folder.resolve("why.dot");
    JsonNode steps =
        CliRun.of("explain", AMPLE, "--format=json", "--dot", dot, file)
            .exits(1)
            .json()
            .get("story");
    assertThat(steps).hasSize(2);
    assertThat(steps.at("/0/facts").toString()).isEqualTo("[\"ill(ida)\",\"ill(jo)\"]");
    assertThat(steps.at("/0/rules/0/line").asInt()).isEqualTo(8);
    assertThat(steps.at("/0/rules/0/bindings/G").asText()).isEqualTo("ida");
    assertThat(steps.at("/0/concludes").toString()).contains("not leads(jo,noon)");
    assertThat(steps.at("/1/uses").toString()).isEqualTo("[0]");
    assertThat(Files.readString(dot)).contains("Nobody leads a tour", "s0 -> s1");
    JsonNode flow =
        CliRun.of("check", AMPLE, "--format=sarif", file)
            .exits(1)
            .json()
            .at("/runs/0/results/0/codeFlows/0/threadFlows/0/locations");
    assertThat(flow).hasSize(2);
    assertThat(flow.at("/0/location/physicalLocation/region/startLine").asInt()).isEqualTo(8);
  }

  @Test
  void likeCasesAreToldOnce() {
    assertThat(
            text(
                """
                boat(1..4). crew(al;bo;cy).
                1 { on(C,B) : boat(B) } 1 :- crew(C).
                with(al,bo). with(bo,cy). apart(al,cy).
                :- with(C,D), on(C,B), not on(D,B).
                :- apart(C,D), on(C,B), on(D,B).
                """))
        .containsOnlyOnce("Suppose")
        .contains("Likewise, on(al,2..4) cannot hold")
        .doesNotContain("boat(");
  }

  @Test
  void aLongerHorizonTakesNoMoreSteps() {
    String program =
        """
        t(1..%d). owns(oven). needs(bread,dough). needs(dough,yeast). needs(yeast,bread).
        { make(X,T) : needs(X,_) } 1 :- t(T).
        has(X,0) :- owns(X).
        has(X,T) :- make(X,T).
        has(X,T) :- has(X,T-1), t(T).
        :- make(X,T), needs(X,Y), not has(Y,T-1).
        :- not has(bread,_).
        """;
    assertThat(story(program.formatted(30)).steps())
        .hasSameSizeAs(story(program.formatted(8)).steps());
    assertThat(text(program.formatted(30))).contains("he same reasoning repeats", "..29)");
  }

  @Test
  void conditionalLiteralsAndSumsAreSpelledOut() throws IOException {
    String run = "{ on(1..4) }.\n:- not on(1..3).\n:- on(D) : D = 1..3.";
    assertThat(text(run)).contains("on(1..3) cannot hold together");

    assertThat(
            CliRun.fed(
                    "on(1..3).\n:- on(D) : D = 1..3.",
                    "explain",
                    "--explain-time=0",
                    "--format=json")
                .exits(1)
                .json()
                .at("/violated/0/because")
                .findValuesAsText("atom"))
        .containsExactly("on(1)", "on(2)", "on(3)");
    assertThat(
            text(
                "kg(tent,7). kg(stove,5).\n2 { pack(I) : kg(I,_) }.\n:- #sum { W,I : pack(I), kg(I,W) } > 10."))
        .contains("must be at most 10", "it is at least 12", "7 for pack(tent)");
  }

  @Test
  void anAtomThatWasNeverGroundedIsTracedToItsRoot() throws IOException {
    String program =
        "floor(1).\nfloor(F) :- built(F).\nroom(at(F,1..2)) :- floor(F).\nlit(R) :- room(R).\n:- not lit(at(2,_)).";
    assertThat(text(program))
        .containsSubsequence("needs room(at(2,_))", "needs floor(2)", "needs built(2)");
    assertThat(CliRun.fed(program, "explain", "--explain-time=0").exits(1).out())
        .contains("it needs floor(2)");
  }

  @Test
  void aFactThatKeepsAnOptionFromBeingGroundedIsNamed() {
    assertThat(
            text(
                """
                van(a;b). broken(a).
                ready(V) :- van(V), not broken(V).
                2 { goes(V) : ready(V) }.
                """))
        .contains("broken(a) [line 1]");
  }

  @Test
  void oddLoopsAndWhyNotHaveStories() {
    assertThat(text("up :- not up.")).contains("only where it does not hold", "derives up");
    assertThat(
            CliRun.fed(
                    "% paracoh: trust\n{ u; v }. w :- u, v.\n:- u, v.",
                    "explain", AMPLE, "--why-not=w")
                .exits(1)
                .out()
                .replaceAll("\\s+", " "))
        .contains("w can be derived only with u and v", "cannot hold together [line 3]")
        .doesNotContain("paracoh relax");
  }

  @Test
  void aLongArgumentIsOutlined() {
    StringBuilder chain = new StringBuilder("{ a(0..90) }.\n:- not a(0).\n:- a(90).\n");
    IntStream.range(0, 90).forEach(i -> chain.append(":- a(" + i + "), not a(" + (i + 1) + ").\n"));
    Story story = story(chain.toString());
    assertThat(story.kind()).isEqualTo(Story.Kind.OUTLINE);
    assertThat(story.steps()).hasSizeLessThan(12);
    assertThat(story.steps().stream().flatMap(step -> step.rules().stream())).hasSize(92);
  }

  @Test
  void aSayLineThatCannotBeReadGetsAWarning() {
    assertThat(
            CliRun.fed(
                    "% paracoh: trust\n% paracoh: say p(X) \"{Y} is on\"\n% paracoh: say p\np(1). :- p(1).",
                    "explain", AMPLE)
                .exits(1)
                .err())
        .contains(
            "<stdin>:2:1: warning",
            "{Y} is no argument",
            "<stdin>:3:1: warning",
            "say takes an atom and words");
  }
}
