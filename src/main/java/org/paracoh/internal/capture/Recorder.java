package org.paracoh.internal.capture;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** A temporary folder with recorder.py, which each Python of a command loads as it starts. */
final class Recorder implements AutoCloseable {
  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
              .build());

  private final Path folder;

  Recorder() throws IOException {
    folder = Files.createTempDirectory("paracoh-capture-");
    try (InputStream script = requireNonNull(Recorder.class.getResourceAsStream("recorder.py"))) {
      Files.copy(script, folder.resolve("sitecustomize.py"));
    }
  }

  /** What a command must find in its environment to have so many calls recorded, and the last. */
  Map<String, String> variables(long most) {
    String own = System.getenv().getOrDefault("PYTHONPATH", "");
    return Map.of(
        "PYTHONPATH",
        folder + (own.isEmpty() ? "" : File.pathSeparator + own),
        "PARACOH_CAPTURE_MOST",
        String.valueOf(most));
  }

  boolean sawImport() {
    return Files.exists(folder.resolve("imported"));
  }

  boolean sawSolveCall() {
    return Files.exists(folder.resolve("solved"));
  }

  long failures() {
    return folder.resolve("failures").toFile().length();
  }

  /** The numbers of the first calls and of the last. Each process leaves a last one of its own. */
  List<Long> recorded(long most) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Long> all =
          files
              .map(file -> String.valueOf(file.getFileName()))
              .filter(name -> name.matches("\\d+\\.json"))
              .map(name -> Long.valueOf(name.replace(".json", "")))
              .sorted()
              .toList();
      return all.stream()
          .filter(number -> number <= most || number.equals(all.get(all.size() - 1)))
          .toList();
    }
  }

  FailedCall read(long number) throws IOException {
    return JSON.readValue(folder.resolve(number + ".json").toFile(), FailedCall.class);
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(folder.toFile());
  }
}
