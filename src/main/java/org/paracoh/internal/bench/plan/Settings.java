package org.paracoh.internal.bench.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What all runs of a results directory share. Runs under other settings cannot be compared.
 *
 * @param threads null, like the two after it, leaves paracoh's default
 * @param keepOutput counts as a setting, because printing every atom takes time
 */
public record Settings(
    double timeLimitSeconds,
    long memoryLimitBytes,
    @Nullable Long threads,
    @Nullable String grounding,
    @Nullable String rewriting,
    boolean keepOutput) {
  public static final long MEBIBYTE = 1 << 20;

  /** The settings as options of paracoh solve. */
  List<String> solveOptions() {
    List<String> words = new ArrayList<>();
    if (threads != null) {
      words.addAll(List.of("-t", threads.toString()));
    }
    if (rewriting != null) {
      words.addAll(List.of("--rewriting", rewriting));
    }
    if (grounding != null) {
      words.addAll(List.of("--grounding", grounding));
    }
    if (keepOutput) {
      words.add("--show-all");
    }
    words.addAll(List.of("--time-limit", timeLimit(), "--memory-limit", memoryLimit()));
    return words;
  }

  /** The value of each option of paracoh bench. */
  public Map<String, String> byOption() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("--time-limit", timeLimit());
    values.put("--memory-limit", memoryLimit());
    values.put("--threads", Objects.toString(threads, "unset"));
    values.put("--grounding", Objects.toString(grounding, "unset"));
    values.put("--rewriting", Objects.toString(rewriting, "unset"));
    values.put("--keep-output", keepOutput ? "on" : "off");
    return values;
  }

  private String timeLimit() {
    return plain(timeLimitSeconds);
  }

  private String memoryLimit() {
    return plain((double) memoryLimitBytes / MEBIBYTE) + "M";
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
