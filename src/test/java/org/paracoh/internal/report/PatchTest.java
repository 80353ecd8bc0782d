package org.paracoh.internal.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paracoh.api.Edit;
import org.paracoh.api.Input;
import org.paracoh.api.Place;
import org.paracoh.internal.source.input.OpenInput;
import org.paracoh.internal.source.syntax.SourceFile;
import org.paracoh.internal.source.syntax.Statement;
import org.paracoh.testing.AnyClingo;
import org.paracoh.testing.RandomPrograms;
import org.paracoh.testing.Tally;
import org.zeroturnaround.exec.ProcessExecutor;

/** Every patch is given to git itself. */
@AnyClingo
class PatchTest {
  private Path top;

  @BeforeEach
  void aRepositoryAndAPlainFolder(@TempDir Path folder) throws Exception {
    top = folder.toRealPath();
    for (String tree : List.of("repo", "plain")) {
      Files.createDirectories(top.resolve(tree + "/sub"));
      Files.createDirectories(top.resolve(tree + "/other"));
      Files.writeString(top.resolve(tree + "/sub/p.lp"), "a.\n");
      Files.createSymbolicLink(top.resolve(tree + "/link.lp"), Path.of("sub/p.lp"));
      Files.createSymbolicLink(top.resolve(tree + "/other/linked"), Path.of("../sub"));
    }
    git(top.resolve("repo"), new byte[0], "init", "-q");
  }

  private static void git(Path folder, byte[] stdin, String... words) throws Exception {
    List<String> command = new ArrayList<>(List.of("git", "-c", "core.autocrlf=false"));
    command.addAll(List.of(words));
    var result =
        new ProcessExecutor(command)
            .directory(folder.toFile())
            .redirectInput(new ByteArrayInputStream(stdin))
            .readOutput(true)
            .execute();
    assertThat(result.getExitValue())
        .as("%s%n%s", result.outputUTF8(), new String(stdin, UTF_8))
        .isZero();
  }

  private static Edit edit(String file) {
    return new Edit(new Place(file, 1, 1, "a.", ""), "b.");
  }

  private Patch patch(String workingFolder, List<Edit> edits) throws Patch.Impossible {
    return Patch.of(edits, new Repositories(top.resolve(workingFolder), null));
  }

  @ParameterizedTest
  @CsvSource({
    "repo, sub/p.lp, repo, false",
    "repo/sub, p.lp, repo/sub, false",
    "repo/sub, p.lp, repo, false",
    "repo/sub, ../sub/./p.lp, repo/sub, false",
    "repo, TOP/repo/sub/p.lp, repo, false",
    "repo, link.lp, repo, false",
    "repo/other/linked, p.lp, repo, false",
    "., repo/sub/p.lp, ., false",
    "repo/other, ../sub/p.lp, repo, true",
    "repo/other, linked/p.lp, repo, true",
    "repo/other, linked/../link.lp, repo, true",
    "plain, TOP/repo/link.lp, repo, true",
    "plain, link.lp, plain, false",
    "plain/other, ../sub/p.lp, plain, true",
    "repo, ../plain/link.lp, ., true",
    "repo, TOP/plain/sub/p.lp, /, true"
  })
  void howeverTheFileIsReached(String from, String name, String applyIn, boolean told)
      throws Exception {
    String file = name.replace("TOP", top.toString());
    Path folder = top.resolve(applyIn).normalize();
    Patch patch = patch(from, List.of(edit(file)));
    assertThat(patch.folder()).isEqualTo(told ? Optional.of(folder) : Optional.empty());
    git(folder, patch.bytes(), "apply");
    assertThat(top.resolve(from).resolve(file)).hasContent("b.\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"two words.lp", "a \"b\".lp", "tab\t.lp", "back\\slash.lp"})
  void severalFilesOfAnyName(String name) throws Exception {
    Path odd = Files.writeString(top.resolve("repo").resolve(name), "a.");
    git(top.resolve("repo"), patch("repo", List.of(edit(name), edit("link.lp"))).bytes(), "apply");
    assertThat(List.of(Files.readString(odd), Files.readString(top.resolve("repo/sub/p.lp"))))
        .containsExactly("b.", "b.\n");
  }

  @Test
  void anyEditsInAnyEncodingAndLineEnds() {
    Tally.of(RandomPrograms.seeds(950, 60), seed -> assertDoesNotThrow(() -> editAtRandom(seed)))
        .atLeastPercent(20, "several hunks")
        .atLeastPercent(20, "one hunk");
  }

  private String editAtRandom(int seed) throws Exception {
    Random random = new Random(seed * 7919L);
    Charset charset = seed % 2 == 0 ? UTF_8 : Charset.forName("windows-1252");
    String lineEnd = List.of("\n", "\r\n", "\r", "\n", "\n").get(seed % 5);
    String mark = seed % 4 == 0 ? "\uFEFF" : "";
    List<String> statements = new ArrayList<>();
    StringBuilder before = new StringBuilder(mark + "first.\n".repeat(seed % 3));
    StringBuilder after = new StringBuilder(before);
    int count = 2 + random.nextInt(30);
    for (int i = 0; i < count; i++) {
      String old = List.of("p(\"é€\").", "q :-\n  p(\"ü\").", "r.").get(random.nextInt(3));
      boolean edited = i == 0 || i == count - 1 || random.nextInt(8) == 0;
      String now = !edited ? old : List.of("s.", "s :-\n r.", old + " t.").get(random.nextInt(3));
      String gap =
          i == count - 1 ? "\n".repeat(random.nextInt(2)) : random.nextInt(3) == 0 ? " " : "\n";
      statements.add(edited ? now : null);
      before.append(old).append(gap);
      after.append(now).append(gap);
    }
    Path file = top.resolve("repo/p.lp");
    Files.writeString(file, before.toString().replace("\n", lineEnd), charset);
    List<Statement> read = read(file);
    List<Edit> edits = new ArrayList<>();
    for (int i = count - 1; i >= 0; i--) {
      if (statements.get(i) != null) {
        edits.add(new Edit(read.get(seed % 3 + i).place(), statements.get(i)));
      }
    }
    byte[] patch = patch("repo", edits).bytes();
    git(top.resolve("repo"), patch, "apply");
    String found = Files.readString(file, charset);
    // A file of one line has no line end to follow.
    assertThat(before.indexOf("\n") < 0 ? found.replace("\n", lineEnd) : found)
        .as("seed %d", seed)
        .isEqualTo(after.toString().replace("\n", lineEnd));
    return new String(patch, ISO_8859_1).split("\n@@ ", -1).length > 2
        ? "several hunks"
        : "one hunk";
  }

  private static List<Statement> read(Path file) {
    try (OpenInput opened = OpenInput.of(Input.file(file))) {
      return new SourceFile(file.toString(), opened.readSource(1 << 20)).allStatements();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a. | ''", "a.$z.$ | z.$", "z.$  a.$ | z.$", "z. a. % why$ | z.  % why$"})
  void aDeletedStatementLeavesNoBlankLine(String before, String after) throws Exception {
    Path file = Files.writeString(top.resolve("repo/p.lp"), before.replace('$', '\n'));
    Statement statement =
        read(file).stream().filter(each -> each.text().equals("a.")).findFirst().orElseThrow();
    git(
        top.resolve("repo"),
        patch("repo", List.of(new Edit(statement.place(), ""))).bytes(),
        "apply");
    assertThat(Files.readString(file)).isEqualTo(after.replace('$', '\n'));
  }

  @ParameterizedTest
  @CsvSource({
    "wide.lp, in UTF-16",
    "packed.lp, is compressed",
    "ground.lp, a ground file",
    "changed.lp, has changed since it was read",
    "<stdin>, a stream"
  })
  void withoutAPatchTheReasonIsTheTrueOne(String name, String reason) throws IOException {
    Files.writeString(top.resolve("wide.lp"), "a.\n", UTF_16);
    Files.writeString(top.resolve("ground.lp"), "asp 1 0 0\n0\n");
    Files.writeString(top.resolve("changed.lp"), "z. a.\n");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(top.resolve("packed.lp")))) {
      out.write("a.\n".getBytes(UTF_8));
    }
    assertThatThrownBy(() -> patch(".", List.of(edit("repo/sub/p.lp"), edit(name))))
        .isInstanceOf(Patch.Impossible.class)
        .hasMessageContainingAll(name, reason);
  }
}
