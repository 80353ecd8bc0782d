package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.api.Cancellation;
import org.paracoh.api.Causes;
import org.paracoh.api.Edit;
import org.paracoh.api.Place;
import org.paracoh.api.Suspect;
import org.paracoh.testing.AnyClingo;

/** What --patch says when its file is not the whole fix. */
@AnyClingo
class PatchFileTest {
  private Path program;
  private Path patch;
  private Edit edit;

  @BeforeEach
  void anOldPatch(@TempDir Path folder) throws IOException {
    program = Files.writeString(folder.resolve("p.lp"), "a.\n");
    patch = Files.writeString(folder.resolve("fix.diff"), "old");
    edit = new Edit(new Place(program.toString(), 1, 1, "a.", ""), "b.");
  }

  private String said(List<Edit> edits, Map<String, String> constants) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PatchFile.write(
        patch,
        Causes.NONE.withSuspects(List.of(Suspect.of(edit.place(), "why", true, edits, constants))),
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            "",
            Map.of(),
            new Cancellation()));
    return err.toString(UTF_8);
  }

  @Test
  void constantsAloneLeaveItEmpty() {
    assertThat(said(List.of(), Map.of("n", "4", "k", "2")))
        .contains("is empty: the fix changes no file; run with -c k=2 -c n=4");
    assertThat(patch).isEmptyFile();
  }

  @Test
  void constantsBesideEditsAreNamed() {
    assertThat(said(List.of(edit), Map.of("n", "4"))).contains("also run with -c n=4");
    assertThat(patch).content().endsWith("-a.\n+b.\n");
  }

  @Test
  void aFileThatGitCannotPatchLeavesItEmpty() throws IOException {
    Files.writeString(program, "a.\n", UTF_16);
    assertThat(said(List.of(edit), Map.of())).contains("is empty", "UTF-16");
    assertThat(patch).isEmptyFile();
  }
}
