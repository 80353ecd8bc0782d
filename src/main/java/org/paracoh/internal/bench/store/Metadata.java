package org.paracoh.internal.bench.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.paracoh.api.InputException;
import org.paracoh.internal.bench.plan.Settings;

/** The content of metadata.json: how the results beside it came about. */
public record Metadata(int formatVersion, Settings settings, List<Invocation> invocations) {
  public static final int FORMAT_VERSION = 1;

  public static Metadata read(Path file) {
    int version = Json.read(file, JsonNode.class).path("formatVersion").asInt();
    if (version > FORMAT_VERSION) {
      throw new InputException(
          file + " has format version " + version + ", which needs a newer paracoh");
    }
    return Json.read(file, Metadata.class);
  }

  public Metadata with(Invocation invocation) {
    List<Invocation> all = new ArrayList<>(invocations);
    all.add(invocation);
    return new Metadata(FORMAT_VERSION, settings, all);
  }
}
