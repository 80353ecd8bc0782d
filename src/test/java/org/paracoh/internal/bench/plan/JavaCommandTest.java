package org.paracoh.internal.bench.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaCommandTest {
  @Test
  void passesOnTheFlagsThatAffectARun() {
    List<String> kept = List.of("-XX:SharedArchiveFile=a.jsa", "-Xmx2g", "-Dparacoh.home=/opt/p");
    List<String> flags = new ArrayList<>(kept);
    flags.addAll(
        List.of("-Dparacoh.terminals=012", "-agentlib:jdwp", "-XX:ArchiveClassesAtExit=b"));

    assertThat(JavaCommand.inherited(flags)).isEqualTo(kept);
  }
}
