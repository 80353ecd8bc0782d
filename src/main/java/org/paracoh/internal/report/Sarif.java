package org.paracoh.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.output.CountingOutputStream;
import org.paracoh.api.Edit;
import org.paracoh.api.Place;
import org.paracoh.api.Story;
import org.paracoh.api.Suspect;

/** SARIF 2.1.0, as code scanning reads it. */
final class Sarif {
  /**
   * Beyond these, code scanning rejects a file whole.
   *
   * @param locations of one result
   * @param packedBytes of the file after gzip
   */
  record Limits(int results, int locations, long packedBytes) {
    /** Its 10 MB, less the third that base64 adds for the upload. */
    static final Limits CODE_SCANNING = new Limits(25_000, 1_000, 7_500_000);
  }

  /**
   * {@code rank} is its position among its program's. The causes and fixes go with the first, so
   * that a guess never becomes an alert of its own.
   */
  private record Result(
      Remark remark,
      int rank,
      String fingerprint,
      Optional<Remark> likeliest,
      List<Remark> causes,
      List<Suspect> suspects,
      Optional<Story> story) {
    /** SARIF has no fix without a change to a file. */
    List<Suspect> fixes() {
      return suspects.stream()
          .flatMap(each -> Stream.concat(Stream.of(each), each.guesses().stream()))
          .filter(each -> !each.edits().isEmpty())
          .toList();
    }
  }

  private final String version;
  private final Repositories repositories;
  private final Limits limits;

  Sarif(String version, Repositories repositories, Limits limits) {
    this.version = version;
    this.repositories = repositories;
    this.limits = limits;
  }

  static void write(List<Checked> programs, String version, OutputStream out) throws IOException {
    new Sarif(version, Repositories.ofThisProcess(), Limits.CODE_SCANNING).write(programs, out);
  }

  void write(List<Checked> programs, OutputStream out) throws IOException {
    List<Result> all = programs.stream().flatMap(program -> results(program).stream()).toList();
    List<Result> kept = foremost(all, limits.results());
    for (long size = packedSize(kept, all.size());
        size > limits.packedBytes() && !kept.isEmpty();
        size = packedSize(kept, all.size())) {
      kept = foremost(kept, (int) (0.95 * kept.size() * limits.packedBytes() / size));
    }
    write(kept, all.size(), out);
  }

  private List<Result> results(Checked program) {
    List<Result> results = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Remark remark : program.remarks()) {
      // Without the program in it, instances that break the same line would be one alert. The
      // line's number may change.
      String hash =
          digest(
              repositories.nameOf(program.name()),
              remark.rule(),
              repositories.nameOf(remark.place().file()),
              remark.place().rule());
      boolean first = results.isEmpty();
      results.add(
          new Result(
              remark,
              results.size(),
              hash + ":" + seen.merge(hash, 1, Integer::sum),
              first ? program.likeliest() : Optional.empty(),
              first ? program.causes() : List.of(),
              first && program.outcome() != Checked.Outcome.PASSED ? suspects(program) : List.of(),
              program.explanation().filter(why -> first).flatMap(why -> why.causes().story())));
    }
    return results;
  }

  private static List<Suspect> suspects(Checked program) {
    return program.explanation().map(why -> why.causes().suspects()).orElse(List.of());
  }

  /** Every program's first result, then the errors, then the notes. */
  private static List<Result> foremost(List<Result> results, int count) {
    return results.size() <= count
        ? results
        : results.stream()
            .sorted(
                Comparator.<Result, Boolean>comparing(result -> result.rank() > 0)
                    .thenComparing(result -> result.remark().minor())
                    .thenComparingInt(Result::rank))
            .limit(count)
            .toList();
  }

  private long packedSize(List<Result> kept, int found) throws IOException {
    CountingOutputStream counted = new CountingOutputStream(OutputStream.nullOutputStream());
    try (OutputStream packed = new GZIPOutputStream(counted)) {
      write(kept, found, packed);
    }
    return counted.getByteCount();
  }

  private void write(List<Result> kept, int found, OutputStream out) {
    Json json =
        new Json(out)
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0");
    json.array("runs")
        .element()
        .object("tool")
        .object("driver")
        .put("name", "paracoh")
        .put("version", version);
    SarifRules.write(json, kept.stream().map(result -> result.remark().rule()).toList());
    json.end().end().put("columnKind", "unicodeCodePoints");
    if (kept.size() < found) {
      json.array("invocations").element().put("executionSuccessful", true);
      json.array("toolExecutionNotifications").element().put("level", "warning");
      message(
          json,
          "message",
          (found - kept.size())
              + " of "
              + found
              + " results were left out, to stay within what code scanning accepts. The first of"
              + " each program and the errors were preferred; --format json has them all.");
      json.end().end().end().end();
    }
    json.objects("results", kept, result -> result(json, result));
    json.end().end().finish();
  }

  private void result(Json json, Result result) {
    Remark remark = result.remark();
    Set<Remark.Related> related = new LinkedHashSet<>();
    for (Remark cause : result.causes()) {
      related.add(new Remark.Related(cause.place(), cause.fullText()));
      related.addAll(cause.related());
    }
    related.addAll(remark.related());
    List<Remark.Related> shown = related.stream().limit(limits.locations() - 1L).toList();
    int omitted = related.size() - shown.size();
    String level =
        remark.rule().equals(Remark.WARNING) ? "warning" : remark.minor() ? "note" : "error";
    json.put("ruleId", remark.rule()).put("level", level);
    // The likeliest cause is the first related location, which the link names by its id.
    String lead =
        result
            .likeliest()
            .map(
                cause ->
                    "["
                        + escaped(
                            repositories.nameOf(cause.place().file()) + ":" + cause.place().line())
                        + "](1): "
                        + escaped(cause.fullText())
                        + "\n")
            .orElse("");
    String rest =
        remark.fullText()
            + (omitted == 0 ? "" : "\n" + Remark.count(omitted, "related location") + " left out");
    json.object("message").put("text", lead + escaped(rest)).end();
    result.suspects().stream().findFirst().ifPresent(first -> mistake(json, first));
    json.objects("locations", List.of(remark.place()), place -> location(json, place));
    if (!shown.isEmpty()) {
      int[] id = {0};
      json.objects(
          "relatedLocations",
          shown,
          each -> {
            location(json.put("id", ++id[0]), each.place());
            message(json, "message", each.message());
          });
    }
    result.story().ifPresent(story -> codeFlow(json, story, remark.place()));
    if (!result.fixes().isEmpty()) {
      json.objects("fixes", result.fixes(), suspect -> fix(json, suspect));
    }
    json.object("partialFingerprints").put("primaryLocationLineHash", result.fingerprint()).end();
  }

  /** Each step stands at the first rule that it cites, or else at the result. */
  private void codeFlow(Json json, Story story, Place result) {
    json.array("codeFlows").element().array("threadFlows").element();
    json.objects(
        "locations",
        story.steps(),
        step -> {
          json.put("nestingLevel", step.depth()).object("location");
          location(json, step.rules().isEmpty() ? result : step.rules().get(0).place());
          message(json, "message", step.text());
          json.end();
        });
    json.end().end().end().end();
  }

  private static String digest(String... texts) {
    return UUID.nameUUIDFromBytes(String.join("\0", texts).getBytes(UTF_8))
        .toString()
        .replace("-", "");
  }

  private void fix(Json json, Suspect suspect) {
    mistake(json, suspect);
    String constants = Patch.flags(suspect.constants());
    message(
        json,
        "description",
        suspect.reason() + (constants.isEmpty() ? "" : "\nalso run with " + constants));
    Map<String, List<Edit>> files =
        suspect.edits().stream()
            .collect(
                Collectors.groupingBy(
                    edit -> uri(edit.place().file()), LinkedHashMap::new, Collectors.toList()));
    json.objects(
        "artifactChanges",
        List.copyOf(files.entrySet()),
        file -> {
          json.object("artifactLocation").put("uri", file.getKey()).end();
          json.objects(
              "replacements",
              file.getValue(),
              edit -> {
                region(json, "deletedRegion", edit.place());
                json.object("insertedContent").put("text", edit.replacement()).end();
              });
        });
  }

  private static void mistake(Json json, Suspect suspect) {
    suspect.mistake().ifPresent(name -> json.object("properties").put("mistake", name).end());
  }

  private static void message(Json json, String key, String text) {
    json.object(key).put("text", escaped(text)).end();
  }

  /** In a message, brackets would make a link and braces a placeholder. */
  private static String escaped(String text) {
    return text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
  }

  private void location(Json json, Place place) {
    json.object("physicalLocation").object("artifactLocation").put("uri", uri(place.file())).end();
    region(json, "region", place);
    json.end();
  }

  private static void region(Json json, String key, Place place) {
    json.object(key)
        .put("startLine", Math.max(1, place.line()))
        .put("startColumn", Math.max(1, place.column()));
    json.put("endLine", Math.max(1, place.endLine()))
        .put("endColumn", Math.max(1, place.endColumn()));
    json.end();
  }

  private String uri(String file) {
    String path = repositories.nameOf(file);
    boolean absolute = path.startsWith("/");
    try {
      String encoded =
          new URI(null, null, absolute ? path : "/" + path, null)
              .toASCIIString()
              .replace(":", "%3A");
      return absolute ? "file://" + encoded : encoded.substring(1);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
