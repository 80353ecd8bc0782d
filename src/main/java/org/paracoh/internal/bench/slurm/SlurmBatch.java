package org.paracoh.internal.bench.slurm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paracoh.internal.bench.plan.FileErrors;
import org.paracoh.internal.bench.plan.Run;
import org.paracoh.internal.bench.plan.Settings;
import org.paracoh.internal.bench.store.Json;

/**
 * The runs of one job array, in the order of its indexes. Its file is named after the job.
 *
 * @param clusters where it was submitted: empty for the local cluster, and null if that was not
 *     recorded
 */
public record SlurmBatch(Settings settings, List<Run> runs, @Nullable String clusters) {
  static final String SUFFIX = ".json";

  static SlurmBatch read(Path file) {
    return Json.read(
        file,
        SlurmBatch.class,
        batch -> {
          batch.putIfAbsent("clusters", batch.nullNode());
          for (JsonNode run : batch.path("runs")) {
            if (run instanceof ObjectNode object) {
              object.putIfAbsent("expectedOutput", batch.textNode(""));
            }
          }
        });
  }

  public static Path folder(Path out) {
    return out.resolve("slurm");
  }

  /** The batches that were submitted, and not yet seen to have ended. */
  static List<Path> filesIn(Path out) {
    if (!Files.isDirectory(folder(out))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder(out))) {
      return files.filter(file -> file.toString().endsWith(SUFFIX)).sorted().toList();
    } catch (IOException e) {
      throw FileErrors.cannot("read", folder(out), e);
    }
  }

  public static boolean anyIn(Path out) {
    return !filesIn(out).isEmpty();
  }

  static String jobName(Path file) {
    return String.valueOf(file.getFileName()).replace(SUFFIX, "");
  }
}
