package org.paracoh.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.testing.AnyClingo;

/** The command that compares two builds, on stand-ins that give up on one program each. */
@AnyClingo
class MeasureTest {
  @TempDir Path checkout;

  @Test
  void aRunThatNoLongerAnswersIsFlaggedAsSlower() throws Exception {
    Files.writeString(
        Files.createDirectories(checkout.resolve("test-instances/scale")).resolve("tables.txt"),
        """
        [picked]
        60 | solve scale/lost.lp | | 1 | 10
        60 | solve scale/won.lp
        [other]
        60 | solve scale/other.lp
        """);
    launcher(checkout, "lost");
    launcher(Files.createDirectory(checkout.resolve("before")), "won");

    Ran ran =
        Ran.in(
            checkout,
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            Ran.CHECKOUT.resolve("test-instances/scale/Measure.java").toString(),
            "--large",
            "--against",
            "before",
            "picked");

    assertThat(ran.code()).as(ran.err()).isEqualTo(1);
    assertThat(ran.out())
        .containsPattern("`solve lost.lp -c n=10` \\| exit code 3 \\| [\\d.]+ s \\| \\*\\*slower")
        .containsPattern("`solve won.lp` \\| [\\d.]+ s \\| exit code 3 \\|  \\|")
        .doesNotContain("other")
        .endsWith("Slower: `solve lost.lp -c n=10`\n");
  }

  private static void launcher(Path folder, String hard) throws IOException {
    Path script = folder.resolve("paracoh");
    Files.writeString(script, "#!/bin/sh\ncase $* in *" + hard + "*) exit 3 ;; esac\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
  }
}
