package org.paracoh.internal.bench.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paracoh.api.InputException;
import org.paracoh.api.SolverException;
import org.paracoh.internal.bench.plan.FileErrors;
import org.paracoh.internal.bench.plan.JavaCommand;
import org.paracoh.internal.bench.plan.Run;
import org.paracoh.internal.bench.plan.Settings;
import org.paracoh.internal.bench.store.Json;
import org.paracoh.internal.bench.store.Progress;
import org.paracoh.internal.process.ShellWords;
import org.paracoh.internal.process.Stop;
import org.paracoh.internal.process.Subprocess;

/**
 * Hands runs to Slurm as job arrays.
 *
 * @param tools finds sbatch, squeue and scontrol
 * @param jobs the most runs at a time, if the user set that
 * @param options for sbatch; they come last, and so override
 */
public record Slurm(
    Function<String, Optional<Path>> tools, Optional<Long> jobs, List<String> options) {
  /** Bounds the file that every task reads, where the site would allow more. */
  private static final int LARGEST_ARRAY = 1000;

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

  private static final Pattern CLUSTERS = Pattern.compile("(?:^| )(?:--clusters?[= ]|-M ?)(\\S+)");

  // A task needs room beyond the run's limits, so that it is the one to enforce them.
  private static final long SPARE_MINUTES = 2;
  private static final long SPARE_MEBIBYTES = 512;

  /** The ids of the runs whose arrays Slurm still holds, and of those whose arrays have ended. */
  public record Backlog(Set<String> queued, Set<String> ended) {}

  public Slurm {
    for (String tool : List.of("sbatch", "squeue", "scontrol")) {
      if (tools.apply(tool).isEmpty()) {
        throw new InputException("--slurm needs Slurm's " + tool + " on the PATH");
      }
    }
  }

  /** Asks for the arrays of a results directory, and forgets those that have ended. */
  public Backlog backlog(Path out) {
    Backlog backlog = new Backlog(new HashSet<>(), new HashSet<>());
    List<Path> files = SlurmBatch.filesIn(out);
    if (files.isEmpty()) {
      return backlog;
    }
    Map<String, List<String>> queues = new HashMap<>();
    String names = files.stream().map(SlurmBatch::jobName).collect(Collectors.joining(","));
    for (Path file : files) {
      SlurmBatch batch = SlurmBatch.read(file);
      List<String> held =
          queues.computeIfAbsent(
              Objects.requireNonNullElseGet(batch.clusters(), this::clusters),
              clusters -> queue(names, clusters));
      boolean queued = held.contains(SlurmBatch.jobName(file));
      for (Run run : batch.runs()) {
        (queued ? backlog.queued() : backlog.ended()).add(run.id());
      }
      if (!queued) {
        try {
          Files.delete(file);
        } catch (IOException e) {
          throw FileErrors.cannot("delete", file, e);
        }
      }
    }
    return backlog;
  }

  private List<String> queue(String names, String clusters) {
    List<String> words =
        new ArrayList<>(List.of("--all", "--noheader", "--format=%j", "--name=" + names));
    if (!clusters.isEmpty()) {
      words.add("--clusters=" + clusters);
    }
    return call("squeue", words, "").lines().map(String::strip).toList();
  }

  /** Where sbatch will submit to; empty for the local cluster. */
  private String clusters() {
    Stream<String> variables =
        Stream.of("SLURM_CLUSTERS", "SBATCH_CLUSTERS").map(System::getenv).filter(Objects::nonNull);
    Stream<String> given =
        CLUSTERS.matcher(String.join(" ", options)).results().map(match -> match.group(1));
    return Stream.concat(variables, given).reduce("", (earlier, later) -> later);
  }

  public void submit(List<Run> runs, Settings settings, Path out, Progress progress) {
    if (runs.isEmpty()) {
      return;
    }
    int size = arraySize();
    Optional<String> previous = Optional.empty();
    for (int from = 0; from < runs.size(); from += size) {
      List<Run> part = runs.subList(from, Math.min(from + size, runs.size()));
      String id =
          submitArray(new SlurmBatch(settings, part, clusters()), out.toAbsolutePath(), previous);
      progress.note("submitted job array " + id + " of size " + part.size());
      previous = Optional.of(id);
    }
  }

  private int arraySize() {
    List<String> words = new ArrayList<>(List.of("show", "config"));
    // scontrol takes one cluster only.
    if (clusters().matches("(?!all$)[^,]+")) {
      words.add(0, "--clusters=" + clusters());
    }
    int size =
        ARRAY_LIMIT
            .matcher(call("scontrol", words, ""))
            .results()
            .mapToInt(limit -> Integer.parseInt(limit.group(1)))
            .reduce(LARGEST_ARRAY, Math::min);
    if (size == 0) {
      throw new InputException("--slurm needs job arrays, but this site has MaxArraySize = 0");
    }
    return size;
  }

  private String submitArray(SlurmBatch batch, Path out, Optional<String> previous) {
    String name = "paracoh-" + UUID.randomUUID().toString().substring(0, 8);
    Path file = SlurmBatch.folder(out).resolve(name + SlurmBatch.SUFFIX);
    // Written first, so that a kill right after sbatch leaves no job unaccounted for.
    Json.write(file, batch);
    Settings settings = batch.settings();
    long minutes = (long) Math.ceil(settings.timeLimitSeconds() / 60) + SPARE_MINUTES;
    long mebibytes = settings.memoryLimitBytes() / Settings.MEBIBYTE + SPARE_MEBIBYTES;
    List<String> words = new ArrayList<>();
    words.add("--time=" + minutes);
    // sbatch refuses two kinds of memory request.
    if (options.stream().noneMatch(option -> option.startsWith("--mem-per-"))) {
      words.add("--mem=" + mebibytes + "M");
    }
    words.add("--cpus-per-task=" + Objects.requireNonNullElse(settings.threads(), 1L));
    words.add("--output=" + SlurmBatch.folder(out).toString().replace("%", "%%") + "/%A_%a.log");
    if (jobs.isPresent() && previous.isPresent()) {
      // Slurm throttles each array apart.
      words.add("--dependency=afterany:" + previous.get());
    }
    words.addAll(options);
    words.add("--parsable");
    words.add("--job-name=" + name);
    words.add("--array=0-" + (batch.runs().size() - 1) + jobs.map(n -> "%" + n).orElse(""));
    List<String> task = new ArrayList<>(JavaCommand.of(SlurmTask.class));
    task.addAll(List.of(out.toString(), file.toString()));
    String script = "#!/bin/sh\nexec " + ShellWords.join(task) + " \"$SLURM_ARRAY_TASK_ID\"\n";
    return call("sbatch", words, script).strip().replaceFirst(";.*", "");
  }

  /**
   * The variables by which a user narrows or redirects squeue, so that queued jobs would look
   * ended.
   */
  private static List<String> queueFilters() {
    return System.getenv().keySet().stream()
        .filter(name -> name.startsWith("SQUEUE_") || name.equals("SLURM_CLUSTERS"))
        .toList();
  }

  private String call(String tool, List<String> words, String input) {
    List<String> command = new ArrayList<>(List.of(tools.apply(tool).orElseThrow().toString()));
    command.addAll(words);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Subprocess.Exit exit =
        Subprocess.runWithout(
            tool.equals("squeue") ? queueFilters() : List.of(),
            command,
            new Stop(),
            stdin -> stdin.write(input.getBytes(UTF_8)),
            stdout -> stdout.transferTo(output) >= 0);
    if (exit.code() != 0) {
      throw new SolverException(
          tool
              + " failed with exit code "
              + exit.code()
              + "; the same command later goes on from here"
              + exit.stderr().lastLines());
    }
    return output.toString(UTF_8);
  }
}
