package org.paracoh.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.paracoh.api.Cancellation;

/** One command line, run in this JVM. Each word is given as its string form. */
record CliRun(int code, String out, String err) {
  static CliRun of(Object... words) {
    return fed("", words);
  }

  static CliRun fed(String stdin, Object... words) {
    return on(new ByteArrayInputStream(stdin.getBytes(UTF_8)), "", words);
  }

  static CliRun in(Map<String, String> environment, Object... words) {
    return run(InputStream.nullInputStream(), "", environment, words);
  }

  static CliRun on(InputStream stdin, String terminals, Object... words) {
    return run(stdin, terminals, Map.of(), words);
  }

  private static CliRun run(
      InputStream stdin, String terminals, Map<String, String> environment, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            stdin,
            out,
            new PrintStream(err, true, UTF_8),
            terminals,
            environment,
            new Cancellation());
    int code = Cli.run(Arrays.stream(words).map(String::valueOf).toList(), console);
    return new CliRun(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  CliRun exits(int expected) {
    assertThat(code).as("the exit code, after:%n%s%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContain("Exception", "\tat ", "internal error");
    return this;
  }

  /** Asserts that there is no result, and one message that holds all the parts. */
  void fails(int expected, String... parts) {
    exits(expected);
    assertThat(out).isEmpty();
    assertThat(err).containsOnlyOnce("paracoh: ").contains(parts);
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }

  /** The strings at a JSON pointer. */
  List<String> strings(String pointer) throws IOException {
    return json().requiredAt(pointer).valueStream().map(JsonNode::asText).toList();
  }
}
