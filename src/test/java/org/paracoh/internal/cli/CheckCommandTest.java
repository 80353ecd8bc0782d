package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.api.SolverKind;
import org.paracoh.internal.process.StandIn;
import org.paracoh.testing.AnyClingo;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The gate for CI, and its reports. */
@Timeout(60)
@EnabledOnOs({OS.LINUX, OS.MAC})
@AnyClingo
class CheckCommandTest {
  private static final String ODD_NAME = "b, <&> 100%20: #1.lp";

  @TempDir Path folder;
  private Path good;
  private Path loop;
  private Path broken;

  private Path write(String name, String program) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), program);
  }

  @BeforeEach
  void programs() throws IOException {
    broken = write("all/a.lp", "a.\nb :- , c.");
    loop = write("all/" + ODD_NAME, "p(\"<&>{0}[x](y)%\").\n  q(X) :- p(X), not q(X).");
    good = write("all/deep/c.lp", "a.");
    write("all/notes.txt", "not a program");
  }

  private CliRun all(String format) {
    return CliRun.of("check", "--each", folder, "--format", format).exits(2);
  }

  private static List<String> files(CliRun run) throws IOException {
    return run.json().get("results").valueStream().map(one -> one.get("file").asText()).toList();
  }

  @Test
  void theExitCodeIsTheVerdict() {
    assertThat(CliRun.of("check", good).exits(0).out()).isEqualTo("COHERENT\n");
    assertThat(CliRun.of("check", loop).exits(1).out())
        .contains(":2:3:")
        .endsWith("\nINCOHERENT\n");
    assertThat(CliRun.of("check", loop, "--no-explain").exits(1).out()).isEqualTo("INCOHERENT\n");
    CliRun.of("check", broken).fails(2, broken + ":2:6");
    assertThat(CliRun.fed(StandIn.ENDLESS, "check", "--time-limit=0.3").exits(3).out())
        .isEqualTo("UNKNOWN\n");
  }

  @Test
  void expectInvertsOnlyVerdicts() {
    CliRun.of("check", "--expect=incoherent", loop).exits(0);
    assertThat(CliRun.of("check", "--expect=incoherent", good).exits(1).err()).contains("expected");
    CliRun.of("check", "--expect=incoherent", broken).exits(2);
    CliRun.fed(StandIn.ENDLESS, "check", "--expect=incoherent", "--time-limit=0.2").exits(3);
  }

  @Test
  void theVerdictStopsAtTheFirstAnswerSet() throws IOException {
    CliRun run =
        CliRun.fed("{ a(1..200) }. #maximize { X : a(X) }.", "check", "--stats", "--format=json");
    assertThat(run.exits(0).json().at("/statistics/solverCalls").asInt()).isEqualTo(1);
  }

  @Test
  void theBudgetNeverChangesTheVerdict() {
    CliRun run = CliRun.fed(StandIn.ENDLESS + "x. :- x.", "check", "--explain-time=0.3").exits(1);
    assertThat(run.out()).endsWith("INCOHERENT\n");
    assertThat(run.err()).contains("the verdict stands", "--explain-time");
  }

  @Test
  void aCrashWhileExplainingNeverChangesTheVerdict() throws IOException {
    Path solver =
        StandIn.script(
            folder,
            "[ ! -e solved ] || exit 70\ncase \"$*\" in *gringo*) ;; *) : > solved ;; esac\nexec '"
                + StandIn.real(SolverKind.CLINGO)
                + "' \"$@\"");
    assertThat(CliRun.of("check", loop, "--solver-path", solver).exits(1).err())
        .contains("the verdict stands", "exit code 70");
  }

  @Test
  void oneBadFileDoesNotStopTheRest() {
    assertThat(all("text").out())
        .containsSubsequence("BAD INPUT " + broken, "FAILED " + loop, "ok " + good)
        .endsWith("3 files checked: 1 passed, 1 failed, 1 bad input\n");
    assertThat(CliRun.of("check", "--each", folder.resolve("gone.lp"), good).exits(2).out())
        .contains("no such file", "ok " + good);
  }

  @Test
  void aFolderYieldsTheSameFilesAsASuite() throws IOException {
    Path ground = write("ground/fact.lparse", "1 2 0 0\n0\n2 a\n0\nB+\n0\nB-\n1\n0\n1\n");
    assertThat(CliRun.of("check", "--each", ground.getParent()).exits(0).out())
        .contains("ok " + ground);
  }

  @Test
  void linksNeitherLoopNorHideAMissingFile() throws IOException {
    Files.createSymbolicLink(good.resolveSibling("again"), good.getParent());
    Files.createSymbolicLink(good.resolveSibling("dangling.lp"), folder.resolve("gone"));
    assertThat(CliRun.of("check", "--each", good.getParent()).exits(2).out())
        .endsWith("2 files checked: 1 passed, 1 bad input\n");
  }

  @Test
  void withJoinsEveryProgramAndIsNotCheckedAlone() throws IOException {
    Path encoding = write("set/encoding.lp", ":- size(N), N > 2.");
    write("set/large.lp", "size(3).");
    write("set/small.lp", "size(1).");
    assertThat(
            CliRun.of("check", "--each", "--with", encoding, encoding.getParent()).exits(1).out())
        .contains("large.lp: incoherent", encoding + ":1:1", "small.lp: coherent", "2 files");
    CliRun.of("check", "--each", "--with", "gone.lp", good).fails(2, "gone.lp", "no such file");
  }

  @Test
  void globsMatchAsInAShellAndEachFileCountsOnce() throws IOException {
    assertThat(files(CliRun.of("check", "--each", "--format=json", folder + "/all/*.lp", broken)))
        .containsExactly(broken.toString(), loop.toString());
    assertThat(files(CliRun.of("check", "--each", "--format=json", folder + "/all/**/[ac].lp")))
        .containsExactly(broken.toString(), good.toString());
    assertThat(files(CliRun.of("check", "--each", "--format=json", folder + "/**/deep/**/*.lp")))
        .containsExactly(good.toString());
  }

  @Test
  void findingNoFileIsAnError() throws IOException {
    CliRun.of("check", "--each").fails(2, "no file");
    CliRun.of("check", "--each", folder + "/*.asp").fails(2, "*.asp", "no program");
    CliRun.of("check", "--each", Files.createDirectory(folder.resolve("e"))).fails(2, "no program");
  }

  @Test
  void json() throws IOException {
    JsonNode report = all("json").json();
    assertThat(report.get("results").findValuesAsText("status"))
        .containsExactly("unknown", "incoherent", "coherent");
    JsonNode belief = report.at("/results/1/believed/0");
    assertThat(belief.get("atom").asText()).isEqualTo("q(\"<&>{0}[x](y)%\")");
    assertThat(belief.get("file").asText()).isEqualTo(loop.toString());
    assertThat(belief.get("line").asInt()).isEqualTo(2);
    assertThat(report.at("/summary/passed").asInt()).isEqualTo(1);
  }

  @Test
  void sarif() throws IOException {
    JsonNode report = all("sarif").json();
    assertThat(report.get("version").asText()).isEqualTo("2.1.0");
    JsonNode results = report.at("/runs/0/results");
    assertThat(results.findValuesAsText("ruleId"))
        .containsExactly("bad-input", "odd-loop")
        .isSubsetOf(report.at("/runs/0/tool/driver/rules").findValuesAsText("id"));
    assertThat(
            List.of(results.at("/0/locations"), results.at("/1/locations")).stream()
                .map(each -> each.findValue("uri").asText())
                .toList()
                .stream()
                .map(uri -> Path.of(URI.create(uri))))
        .containsExactly(broken, loop);
    assertThat(
            List.of(results.at("/0/locations"), results.at("/1/locations")).stream()
                .map(each -> each.findValue("startColumn").asText()))
        .containsExactly("6", "3");
    assertThat(results.at("/1/message/text").asText()).contains("{{0}}\\[x\\](y)");
  }

  @Test
  void junit() throws Exception {
    Document report =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(all("junit").out().getBytes(UTF_8)));
    Element suite = (Element) report.getElementsByTagName("testsuite").item(0);
    assertThat(Stream.of("tests", "failures", "errors").map(suite::getAttribute))
        .containsExactly("3", "1", "1");
    Element failed = (Element) report.getElementsByTagName("failure").item(0).getParentNode();
    assertThat(failed.getAttribute("name")).isEqualTo(loop.toString());
    assertThat(failed.getTextContent()).contains("q(\"<&>{0}[x](y)%\")");
  }

  @Test
  void github() {
    List<String> lines =
        all("github").out().lines().filter(line -> line.startsWith("::error")).toList();
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).startsWith("::error file=" + broken + ",line=2,col=6,");
    assertThat(lines.get(1))
        .startsWith("::error file=" + folder + "/all/b%2C <&> 100%2520%3A #1.lp,line=2,col=3,")
        .contains("(y)%25", "%0A");
  }

  @Test
  void outputReplacesTheFileWhileTheTextStaysOnStdout() throws IOException {
    Path report = write("out/report.sarif", "old");
    Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("rw-------"));
    assertThat(CliRun.of("check", loop, "--output", report).exits(1).out())
        .endsWith("INCOHERENT\n");
    assertThat(new ObjectMapper().readTree(report.toFile()).findValuesAsText("ruleId"))
        .containsExactly("odd-loop");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(report)))
        .isEqualTo("rw-------");
    assertThat(report.getParent().toFile().list()).containsExactly("report.sarif");
  }

  @Test
  void anOutputThatCannotBeWrittenIsRefusedBeforeTheWork() {
    CliRun.of("check", good, "-o", folder.resolve("gone/r.xml")).fails(2, "cannot write", "r.xml");
    CliRun.of("check", good, "-o", folder).fails(2, "cannot write", "folder");
  }

  @Test
  void anOutputNeverReplacesAProgram() {
    CliRun.of("check", good, "-o", good).fails(2, "also an input");
    CliRun.of("check", "--each", folder, "-o", good).fails(2, "also an input");
    CliRun.of("transform", good, "-o", good).fails(2, "also an input");
    CliRun.of("explain", good, "--dot", good).fails(2, "also an input");
    assertThat(good).hasContent("a.");
  }
}
