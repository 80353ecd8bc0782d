package org.paracoh.internal.report;

import java.io.File;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.paracoh.api.Place;

/** SARIF 2.1.0, as code scanning reads it. */
final class Sarif {
  private static final Map<String, String> RULES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(
                  "odd-loop",
                  "An odd loop through negation leaves the program without an answer set"),
              Map.entry("consequence", "An atom follows from one that must be believed"),
              Map.entry("constraint", "A constraint is violated in the nearest solution"),
              Map.entry("bound", "The bounds of a choice are not met in the nearest solution"),
              Map.entry(
                  "clash", "An atom and its strong negation both hold in the nearest solution"),
              Map.entry(
                  "rule", "The conditional head of a rule is not met in the nearest solution"),
              Map.entry(Remark.CONFLICT, "These constraints cannot hold together"),
              Map.entry("failed", "The verdict is not the expected one"),
              Map.entry("undecided", "A limit ended the check before a verdict"),
              Map.entry("bad-input", "The program cannot be read"),
              Map.entry("solver-failed", "The solver is missing or failed")));

  private Sarif() {}

  static void write(List<Checked> programs, String version, OutputStream out) {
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
    json.objects(
        "rules",
        List.copyOf(RULES.entrySet()),
        rule ->
            json.put("id", rule.getKey())
                .object("shortDescription")
                .put("text", rule.getValue())
                .end());
    json.end().end().put("columnKind", "unicodeCodePoints");
    json.array("results");
    for (Checked program : programs) {
      List<Remark> causes = program.causes();
      for (Remark remark : program.remarks()) {
        result(json.element(), remark, causes);
        json.end();
        causes = List.of();
      }
    }
    json.end();
    json.end().end().finish();
  }

  /**
   * The causes go with a program's first result, so that a guess never becomes an alert of its own.
   */
  private static void result(Json json, Remark remark, List<Remark> causes) {
    json.put("ruleId", remark.rule()).put("level", remark.minor() ? "note" : "error");
    message(json, "message", remark.fullText());
    json.objects("locations", List.of(remark.place()), place -> location(json, place));
    Set<Remark.Related> related = new LinkedHashSet<>();
    for (Remark cause : causes) {
      related.add(new Remark.Related(cause.place(), cause.fullText()));
      related.addAll(cause.related());
    }
    related.addAll(remark.related());
    if (!related.isEmpty()) {
      int[] id = {0};
      json.objects(
          "relatedLocations",
          List.copyOf(related),
          each -> {
            location(json.put("id", ++id[0]), each.place());
            message(json, "message", each.message());
          });
    }
    List<Remark> fixes = causes.stream().filter(cause -> cause.fix().isPresent()).toList();
    if (!fixes.isEmpty()) {
      json.objects("fixes", fixes, cause -> fix(json, cause));
    }
  }

  private static void fix(Json json, Remark suspect) {
    message(json, "description", suspect.message());
    json.objects(
        "artifactChanges",
        List.of(suspect.place()),
        place -> {
          json.object("artifactLocation").put("uri", uri(place.file())).end();
          region(json.array("replacements").element(), "deletedRegion", place);
          json.object("insertedContent").put("text", suspect.fix().orElseThrow()).end().end().end();
        });
  }

  /** In a message, brackets would make a link and braces a placeholder. */
  private static void message(Json json, String key, String text) {
    json.object(key)
        .put("text", text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0"))
        .end();
  }

  private static void location(Json json, Place place) {
    json.object("physicalLocation").object("artifactLocation").put("uri", uri(place.file())).end();
    region(json, "region", place);
    json.end();
  }

  private static void region(Json json, String key, Place place) {
    json.object(key)
        .put("startLine", Math.max(1, place.line()))
        .put("startColumn", Math.max(1, place.column()));
    if (!place.rule().isEmpty()) {
      json.put("endLine", place.endLine()).put("endColumn", place.endColumn());
    }
    json.end();
  }

  /** Hosts match annotations to a repository's files by their plain relative paths. */
  static String relative(String file) {
    try {
      Path path = Path.of(file).normalize();
      Path here = Path.of("").toAbsolutePath();
      return (path.startsWith(here) ? here.relativize(path) : path)
          .toString()
          .replace(File.separatorChar, '/');
    } catch (InvalidPathException e) {
      return file;
    }
  }

  private static String uri(String file) {
    String path = relative(file);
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
