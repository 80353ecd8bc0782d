package org.paracoh.internal.bench.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.paracoh.internal.bench.plan.FileErrors;

/** The finished runs of a results directory. Each has a file, so writers never meet. */
public record RunStore(Path directory) {
  public static final String FOLDER = "runs";

  public void save(RunRecord record) {
    Json.write(recordFile(record.id()), record);
  }

  List<RunRecord> load() {
    Path folder = directory.resolve(FOLDER);
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".json") && Files.isRegularFile(file))
          .map(file -> Json.read(file, RunRecord.class))
          .toList();
    } catch (IOException e) {
      throw FileErrors.cannot("read", folder, e);
    }
  }

  /** Moves a run out of the results, to where it can still be found. */
  void setAside(RunRecord record) {
    Path file = recordFile(record.id());
    Json.write(
        directory.resolve("replaced/" + record.id() + "." + UUID.randomUUID() + ".json"), record);
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw FileErrors.cannot("delete", file, e);
    }
  }

  public Path outputFile(String id) {
    return directory.resolve("output").resolve(id + ".out");
  }

  private Path recordFile(String id) {
    return directory.resolve(FOLDER).resolve(id + ".json");
  }
}
