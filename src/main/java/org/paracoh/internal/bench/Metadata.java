package org.paracoh.internal.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.paracoh.api.InputException;

/** The content of metadata.json: how the results beside it came about. */
record Metadata(int formatVersion, Settings settings, List<Invocation> invocations) {
  static final int FORMAT_VERSION = 1;

  static Metadata read(Path file) {
    int version = Json.read(file, JsonNode.class).path("formatVersion").asInt();
    if (version > FORMAT_VERSION) {
      throw new InputException(
          file + " has format version " + version + ", which needs a newer paracoh");
    }
    return Json.read(file, Metadata.class);
  }

  Metadata with(Invocation invocation) {
    List<Invocation> all = new ArrayList<>(invocations);
    all.add(invocation);
    return new Metadata(FORMAT_VERSION, settings, all);
  }
}
