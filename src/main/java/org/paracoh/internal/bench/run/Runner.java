package org.paracoh.internal.bench.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.paracoh.internal.bench.plan.Baseline;
import org.paracoh.internal.bench.plan.FileErrors;
import org.paracoh.internal.bench.plan.Instance;
import org.paracoh.internal.bench.plan.Run;
import org.paracoh.internal.bench.plan.Settings;
import org.paracoh.internal.bench.store.Answer;
import org.paracoh.internal.bench.store.Machine;
import org.paracoh.internal.bench.store.RunRecord;
import org.paracoh.internal.bench.store.RunStatus;
import org.paracoh.internal.bench.store.RunStore;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;

/** Carries out single runs, and saves each as it ends. */
public record Runner(Settings settings, RunStore store) {
  static {
    Meter.warmUp();
  }

  /** Throws {@link LimitReached}, and saves nothing, if {@code stop} is signalled meanwhile. */
  public RunRecord run(Run run, Stop stop) {
    Instance instance = run.instance();
    instance.checkUnchanged();
    boolean paracoh = run.configuration().runsParacoh();
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    Meter.Limits limits =
        new Meter.Limits(settings.timeLimitSeconds(), settings.memoryLimitBytes(), paracoh);
    Meter.Reading reading;
    boolean saidSo;
    try (OutputStream kept = keptOutput(run)) {
      OutputWatch watch = new OutputWatch(run.expectedOutput(), kept);
      reading = Meter.measure(run.command(), input(run), paracoh ? report : watch, limits, stop);
      saidSo = watch.hasSeen();
      report.writeTo(kept);
    } catch (IOException e) {
      throw FileErrors.cannot("write", store.outputFile(run.id()), e);
    }
    Answer answer = AnswerReader.of(run.configuration(), reading, report.toByteArray());
    if (answer.status().solved() && !saidSo) {
      answer =
          new Answer(
              RunStatus.UNKNOWN,
              null,
              Map.of(),
              "its output lacks the pattern " + run.expectedOutput());
    }
    if (run.configuration().runsPeer() || !answer.status().solved()) {
      // A Ctrl-C reaches the run first, and must not be saved as its result.
      Subprocess.ruleOutInterrupt(stop);
    }
    RunRecord record =
        new RunRecord(
            instance.domain(),
            instance.name(),
            instance.digest(),
            run.configuration(),
            run.peerCommand(),
            answer,
            reading.exitCode(),
            reading.usage(),
            Machine.current());
    store.save(record);
    return record;
  }

  private OutputStream keptOutput(Run run) throws IOException {
    if (!settings.keepOutput()) {
      return OutputStream.nullOutputStream();
    }
    Path file = store.outputFile(run.id());
    Files.createDirectories(file.getParent());
    return Files.newOutputStream(file);
  }

  private static Subprocess.Feeder input(Run run) {
    String file = run.compressedInput();
    if (file == null) {
      return Subprocess.Feeder.NOTHING;
    }
    return stdin -> {
      try (InputStream in = Baseline.open(Path.of(file))) {
        in.transferTo(stdin);
      }
    };
  }
}
