package org.paracoh.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.paracoh.api.InputException;
import org.paracoh.internal.bench.plan.FileErrors;
import org.paracoh.internal.bench.plan.Settings;
import org.paracoh.internal.bench.report.Figures;
import org.paracoh.internal.bench.report.ReportPage;
import org.paracoh.internal.bench.report.Results;
import org.paracoh.internal.bench.report.ResultsCsv;
import org.paracoh.internal.bench.store.Invocation;
import org.paracoh.internal.bench.store.Json;
import org.paracoh.internal.bench.store.Metadata;
import org.paracoh.internal.bench.store.RunStore;
import org.paracoh.internal.report.AtomicFile;

/** The folder of --out, held by one benchmark at a time. */
final class ResultsDirectory implements AutoCloseable {
  private static final String METADATA = "metadata.json";
  private static final String TABLE = "results.csv";
  private static final String REPORT = "report.html";

  private final Path path;
  private final FileChannel lock;
  private Metadata metadata;

  private ResultsDirectory(Path path, FileChannel lock, Metadata metadata) {
    this.path = path;
    this.lock = lock;
    this.metadata = metadata;
  }

  /** Refuses a folder whose results have other settings, or are not paracoh's. */
  static ResultsDirectory open(Path path, Settings settings) {
    FileChannel lock = lock(path);
    try {
      return new ResultsDirectory(path, lock, metadata(path, settings));
    } catch (RuntimeException e) {
      release(lock);
      throw e;
    }
  }

  RunStore store() {
    return new RunStore(path);
  }

  List<Invocation> invocations() {
    return metadata.invocations();
  }

  void add(Invocation invocation) {
    metadata = metadata.with(invocation);
    Json.write(path.resolve(METADATA), metadata);
  }

  void writeTable(Results results) {
    write(TABLE, ResultsCsv.of(results));
  }

  void writeReport(Results results) {
    String page = ReportPage.of(metadata, results);
    write(REPORT, page);
    Figures.of(results, metadata.settings().timeLimitSeconds()).forEach(this::write);
  }

  private void write(String name, String text) {
    Path file = path.resolve(name);
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw FileErrors.cannot("write", file, e);
    }
    AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  @Override
  public void close() {
    release(lock);
  }

  private static Metadata metadata(Path path, Settings settings) {
    if (!Files.exists(path.resolve(METADATA))) {
      for (String name : List.of(TABLE, REPORT, RunStore.FOLDER)) {
        if (Files.exists(path.resolve(name))) {
          throw new InputException(
              path + " has " + name + " but no " + METADATA + "; choose another --out");
        }
      }
      return new Metadata(Metadata.FORMAT_VERSION, settings, List.of());
    }
    Metadata stored = Metadata.read(path.resolve(METADATA));
    List<String> changes = new ArrayList<>();
    Map<String, String> now = settings.byOption();
    stored
        .settings()
        .byOption()
        .forEach(
            (option, value) -> {
              if (!value.equals(now.get(option))) {
                changes.add(option + " " + value + " (now " + now.get(option) + ")");
              }
            });
    if (!changes.isEmpty()) {
      throw new InputException(
          path
              + " holds runs with "
              + String.join(", ", changes)
              + "; use the same settings, or another --out");
    }
    return stored;
  }

  private static FileChannel lock(Path path) {
    FileChannel channel;
    try {
      Files.createDirectories(path);
      channel =
          FileChannel.open(
              path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw FileErrors.cannot("write", path, e);
    }
    if (isTaken(channel)) {
      release(channel);
      throw new InputException(path + " is in use by another paracoh bench");
    }
    return channel;
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      // Some cluster file systems have no locks.
      return false;
    }
  }

  private static void release(FileChannel channel) {
    try {
      channel.close();
    } catch (IOException e) {
      // Nothing was written, and the lock ends with the process.
    }
  }
}
