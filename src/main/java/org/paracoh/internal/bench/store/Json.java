package org.paracoh.internal.bench.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.paracoh.api.InputException;
import org.paracoh.internal.bench.plan.FileErrors;
import org.paracoh.internal.report.AtomicFile;

/** Reads and writes the JSON files of a results directory. */
public final class Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES);

  private Json() {}

  public static <T> T read(Path file, Class<T> type) {
    return read(file, type, tree -> {});
  }

  /** {@code migration} fills in what an older release did not write. */
  public static <T> T read(Path file, Class<T> type, Consumer<ObjectNode> migration) {
    try {
      JsonNode tree = MAPPER.readTree(Files.readAllBytes(file));
      if (tree instanceof ObjectNode object) {
        migration.accept(object);
      }
      T value = tree.isObject() ? MAPPER.treeToValue(tree, type) : null;
      if (value == null) {
        throw new InputException(file + " is damaged; restore or delete it");
      }
      return value;
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new InputException(file + " is damaged" + line + "; restore or delete it", e);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  /** Replaces the file as a whole, and makes its folder if need be. */
  public static void write(Path file, Object value) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      String text = MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
      AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
    } catch (IOException e) {
      throw FileErrors.cannot("write", file, e);
    }
  }

  public static String text(Object value) {
    return MAPPER.valueToTree(value).toString();
  }

  public static JsonNode treeOrMissing(byte[] text) {
    try {
      return MAPPER.readTree(text);
    } catch (IOException e) {
      return MissingNode.getInstance();
    }
  }
}
