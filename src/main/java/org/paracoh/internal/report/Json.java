package org.paracoh.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paracoh.api.Limit;

/** One JSON object on a stream. Jackson's streaming writer starts far faster than its mapper. */
public final class Json {
  private static final int SCHEMA = 1;

  private final JsonGenerator generator;
  private final Writer out;

  private interface Step {
    void write() throws IOException;
  }

  public Json(OutputStream stream) {
    out = new NoRunnerCommands(new OutputStreamWriter(stream, UTF_8));
    try {
      generator = new JsonFactory().createGenerator(out).setCharacterEscapes(new ControlEscapes());
      generator.writeStartObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts one of our own reports. */
  public static Json report(OutputStream stream) {
    return new Json(stream).put("schema", SCHEMA);
  }

  public Json put(String key, String value) {
    return run(() -> generator.writeStringField(key, value));
  }

  public Json put(String key, Enum<?> value) {
    return put(key, Names.of(value));
  }

  public Json put(String key, long value) {
    return run(() -> generator.writeNumberField(key, value));
  }

  public Json put(String key, boolean value) {
    return run(() -> generator.writeBooleanField(key, value));
  }

  public Json put(String key, Optional<String> value) {
    return value.isPresent() ? put(key, value.get()) : this;
  }

  public Json put(String key, Duration value) {
    return run(() -> generator.writeNumberField(key, value.toMillis() / 1000.0));
  }

  /** The limit that ended a run, in words and by its kind. */
  Json limit(Optional<Limit> limit) {
    return limit.isEmpty()
        ? this
        : put("limit", limit.get().message()).put("limitKind", limit.get().kind());
  }

  public Json strings(String key, List<String> values) {
    return array(key)
        .run(
            () -> {
              for (String value : values) {
                generator.writeString(value);
              }
            })
        .end();
  }

  public Json numbers(String key, List<Long> values) {
    return array(key)
        .run(
            () -> {
              for (long value : values) {
                generator.writeNumber(value);
              }
            })
        .end();
  }

  /** An array with an object for each item. */
  public <T> Json objects(String key, List<T> items, Consumer<T> fields) {
    array(key);
    for (T item : items) {
      element();
      fields.accept(item);
      end();
    }
    return end();
  }

  public Json array(String key) {
    return run(() -> generator.writeArrayFieldStart(key));
  }

  public Json object(String key) {
    return run(() -> generator.writeObjectFieldStart(key));
  }

  /** Opens an object within an array. */
  public Json element() {
    return run(generator::writeStartObject);
  }

  /** Closes the innermost array or object. */
  public Json end() {
    return run(
        generator.getOutputContext().inArray()
            ? generator::writeEndArray
            : generator::writeEndObject);
  }

  public void flush() {
    run(generator::flush);
  }

  public void finish() {
    end().run(() -> generator.writeRaw('\n')).flush();
  }

  private Json run(Step step) {
    try {
      step.write();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** CI runners obey "##[" and "##vso[" anywhere in a line. In JSON, '#' is always in a string. */
  private static final class NoRunnerCommands extends Writer {
    private final Writer out;
    private char previous;

    NoRunnerCommands(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
      int start = offset;
      for (int at = offset; at < offset + length; at++) {
        if (text[at] == '#' && previous == '#') {
          out.write(text, start, at - start);
          out.write("\\u0023");
          start = at + 1;
        }
        previous = text[at];
      }
      out.write(text, start, offset + length - start);
    }

    @Override
    public void flush() throws IOException {
      out.flush();
    }

    @Override
    public void close() throws IOException {
      out.close();
    }
  }

  /** JSON allows the upper control characters as they are, but a terminal obeys them. */
  private static final class ControlEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      return standardAsciiEscapesForJSON();
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return Character.isISOControl(character)
          ? new SerializedString("\\u00" + Integer.toHexString(character))
          : null;
    }
  }
}
