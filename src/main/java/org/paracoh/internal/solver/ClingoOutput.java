package org.paracoh.internal.solver;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.function.Predicate;

/** Reads clingo's JSON as it flows. Keys that it does not know are passed over. */
final class ClingoOutput {
  private static final JsonFactory JSON =
      new JsonFactory().disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);

  private final int[] shown;
  private final Predicate<BitSet> listener;
  private String result = "";
  private long answers;

  ClingoOutput(int[] shown, Predicate<BitSet> listener) {
    this.shown = shown;
    this.listener = listener;
  }

  String result() {
    return result;
  }

  long answers() {
    return answers;
  }

  /** Returns false if the listener has heard enough. */
  boolean read(InputStream stdout) throws IOException {
    try (JsonParser json = JSON.createParser(stdout)) {
      JsonToken token = json.nextToken();
      if (token != JsonToken.START_OBJECT) {
        throw new IOException(
            token == null ? "its output is cut off" : "its output is not a JSON object");
      }
      while (!json.getParsingContext().inRoot()) {
        token = json.nextToken();
        if (token == JsonToken.VALUE_STRING && "Result".equals(json.currentName())) {
          result = json.getText();
        } else if (token == JsonToken.VALUE_STRING && "Solver".equals(json.currentName())) {
          ClingoVersion.in(json.getText()).ifPresent(ClingoVersion::requireSupported);
        } else if (token == JsonToken.START_ARRAY && "Value".equals(json.currentName())) {
          BitSet answer = answer(json);
          answers++;
          if (!listener.test(answer)) {
            return false;
          }
        }
      }
      return true;
    } catch (JsonProcessingException e) {
      boolean cutOff =
          e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input");
      throw new IOException(cutOff ? "its output is cut off" : "its output is not JSON", e);
    }
  }

  private BitSet answer(JsonParser json) throws IOException {
    BitSet atoms = new BitSet();
    for (JsonToken token = json.nextToken();
        token != JsonToken.END_ARRAY;
        token = json.nextToken()) {
      atoms.set(AtomNumbers.parse(token == JsonToken.VALUE_STRING ? json.getText() : "", shown));
    }
    return atoms;
  }
}
