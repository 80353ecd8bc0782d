package org.paracoh.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paracoh.internal.process.Executables;

/** The GitHub workflows in the manual. */
class WorkflowSnippetsTest {
  @Test
  void actionlintAcceptsThem(@TempDir Path folder) throws Exception {
    Optional<Path> actionlint = Executables.onPath("actionlint");
    assumeTrue(actionlint.isPresent(), "actionlint was not found");
    List<String> workflows =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(Files.readString(Ran.CHECKOUT.resolve("docs/ci.md")))
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.contains("uses:"))
            .toList();
    assertThat(workflows).hasSize(2);
    for (String workflow : workflows) {
      Files.writeString(folder.resolve("workflow.yml"), workflow);
      Ran ran = Ran.in(folder, Map.of(), actionlint.get().toString(), "workflow.yml");
      assertThat(ran.code()).as(ran.out() + ran.err()).isZero();
    }
  }
}
