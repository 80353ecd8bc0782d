package org.paracoh.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What mvn package gives, used away from the checkout. */
class PackageIT {
  private static final String ARTIFACTS = System.getProperty("paracoh.artifacts");

  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Ran ran = Ran.in(folder, Map.of(), "tar", "xzf", ARTIFACTS + ".tar.gz", "--strip-components=1");
    assertThat(ran.code()).as(ran.err()).isZero();
    Files.createSymbolicLink(folder.resolve("link"), Path.of("bin/paracoh"));
  }

  @Test
  void theArchiveSolvesAFile() throws Exception {
    Files.writeString(folder.resolve("loop.lp"), "odd :- not odd.");
    assertThat(bash("./link --prepare-fast-start").code()).isZero();
    assertThat(folder.resolve("lib/paracoh.jsa")).isNotEmptyFile();
    Ran ran = bash("./link loop.lp");
    assertThat(ran.code()).as(ran.err()).isZero();
    assertThat(ran.out()).contains("Answer: 1", "odd");
  }

  @Test
  void completionFollowsTheHelp() throws Exception {
    assertThat(complete("./link", "exp")).containsExactly("explain");
    assertThat(complete("./link", "--sem")).containsExactly("--semantics");
    assertThat(complete("./link relax", "--sof")).containsExactly("--soften");
    assertThat(complete("./link check", "--exp")).containsExactly("--expect", "--explain-time");
  }

  @Test
  void theLibraryHasSourcesAndDocumentsOnlyItsApi() throws IOException {
    assertThat(entries(".jar"))
        .contains("org/paracoh/Paracoh.class")
        .noneMatch(name -> name.startsWith("com/"));
    assertThat(entries("-sources.jar")).contains("org/paracoh/Paracoh.java");
    assertThat(entries("-javadoc.jar"))
        .contains("org/paracoh/Paracoh.html", "org/paracoh/api/Result.html")
        .noneMatch(name -> name.contains("internal"));
  }

  private static List<String> complete(String before, String word) throws Exception {
    String script =
        """
        . share/bash-completion/completions/paracoh
        COMP_WORDS=(%1$s %2$s)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _paracoh ./link %2$s
        printf '%%s\\n' "${COMPREPLY[@]}"
        """;
    return bash(script.formatted(before, word)).out().lines().toList();
  }

  private static Ran bash(String script) throws Exception {
    // The checkout's solvers folder may hold the only clingo.
    String path = System.getenv("PATH") + ":" + Ran.CHECKOUT.resolve("solvers");
    return Ran.in(folder, Map.of("PATH", path), "bash", "-c", script);
  }

  private static List<String> entries(String suffix) throws IOException {
    try (ZipFile jar = new ZipFile(ARTIFACTS + suffix)) {
      return jar.stream().map(ZipEntry::getName).toList();
    }
  }
}
