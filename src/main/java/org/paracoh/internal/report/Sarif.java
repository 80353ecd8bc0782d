package org.paracoh.internal.report;

import java.io.File;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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
    json.objects(
        "results",
        programs.stream().flatMap(program -> program.remarks().stream()).toList(),
        remark -> {
          // In a message, brackets would make a link and braces a placeholder.
          String text =
              remark.fullText().replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
          json.put("ruleId", remark.rule())
              .put("level", isNote(remark) ? "note" : "error")
              .object("message")
              .put("text", text)
              .end();
          json.array("locations").element().object("physicalLocation");
          json.object("artifactLocation").put("uri", uri(remark.place().file())).end();
          json.object("region")
              .put("startLine", Math.max(1, remark.place().line()))
              .put("startColumn", Math.max(1, remark.place().column()))
              .end();
          json.end().end().end();
        });
    json.end().end().finish();
  }

  static boolean isNote(Remark remark) {
    return remark.rule().equals(Remark.CONFLICT) || remark.rule().equals("consequence");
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
