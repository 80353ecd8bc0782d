package org.paracoh.internal.program.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.paracoh.api.InputException;
import org.paracoh.internal.program.Externals;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.Text;

/** Reads aspif, the format in which gringo writes ground programs. */
public final class AspifReader {

  static final List<Externals.Value> VALUES = List.of(Externals.Value.values());

  private final NumberReader in;
  private final ProgramBuilder builder;
  private final BiConsumer<byte[], IntArrayList> outputs;

  private final Rule rule = new Rule();

  private AspifReader(
      NumberReader in, ProgramBuilder builder, BiConsumer<byte[], IntArrayList> outputs) {
    this.in = in;
    this.builder = builder;
    this.outputs = outputs;
  }

  /** Reads a user's file. */
  public static void read(InputStream in, String name, ProgramBuilder builder) throws IOException {
    new AspifReader(new NumberReader(in, name, "aspif"), builder, builder.naming()::output)
        .program();
  }

  /** Reads our own grounding, whose output statements the caller sorts out. */
  public static void readGrounding(
      InputStream in, ProgramBuilder builder, BiConsumer<byte[], IntArrayList> outputs)
      throws IOException {
    new AspifReader(new NumberReader(in, "clingo's output", "aspif"), builder, outputs).program();
  }

  /**
   * Reads the first steps of our own incremental grounding as one program, and nothing after them.
   */
  public static void readSteps(
      InputStream in, int steps, ProgramBuilder builder, BiConsumer<byte[], IntArrayList> outputs)
      throws IOException {
    AspifReader reader =
        new AspifReader(new NumberReader(in, "clingo's output", "aspif"), builder, outputs);
    reader.header();
    for (int step = 0; step < steps; step++) {
      builder.nextStep();
      reader.step();
    }
  }

  private String header() throws IOException {
    in.skipBlankLines();
    String header = new String(in.restOfLine(), ISO_8859_1).strip();
    if (header.matches("asp [2-9] \\d+ \\d+.*")) {
      throw in.error(
          InputException.Kind.UNSUPPORTED,
          "this is aspif "
              + header.charAt("asp ".length())
              + ", and only aspif 1 is supported, which clingo 5 writes");
    }
    if (!header.startsWith("asp 1 ")) {
      throw in.malformed("expected the header 'asp 1 0 0'");
    }
    return header;
  }

  private void step() throws IOException {
    in.endLine();
    for (int type = type(); type != 0; type = type()) {
      builder.atLine(in.line());
      statement(type);
      in.endLine();
    }
  }

  private void program() throws IOException {
    String header = header();
    // Newer gringos mark even a single step as incremental, so only a second step is refused.
    step();
    in.endLine();
    if (!in.atEnd()) {
      throw header.contains("incremental")
          ? in.unsupported("incremental aspif with a second step")
          : in.malformed("there is text after the closing 0");
    }
  }

  private int type() throws IOException {
    return in.integer("a statement type or the closing 0", 0, 10);
  }

  private void statement(int type) throws IOException {
    rule.clear();
    switch (type) {
      case 1 -> rule();
      case 2 -> {
        int priority = in.integer("a priority", Integer.MIN_VALUE, Integer.MAX_VALUE);
        weightedLiterals(-Integer.MAX_VALUE);
        builder.minimize(priority, rule);
      }
      case 3 -> builder.project(atoms());
      case 4 -> output();
      case 5 -> external();
      case 6 -> {
        for (int literal : literals(in).toArray()) {
          builder.add(rule.clear().when(-literal));
        }
      }
      case 8 -> throw in.unsupported("an #edge statement");
      case 9 -> throw in.unsupported("a theory atom");
      // Comments, and heuristics, which would cost minimality and change no model.
      default -> in.restOfLine();
    }
  }

  private void rule() throws IOException {
    rule.choice = in.integer("a head type", 0, 1) == 1;
    atoms();
    if (in.integer("a body type", 0, 1) == 0) {
      literals(in);
    } else {
      rule.atLeast(Math.max(0, in.integer("a bound", Integer.MIN_VALUE, Integer.MAX_VALUE)));
      weightedLiterals(0);
      in.checkWeights(rule);
    }
    builder.add(rule);
  }

  private IntArrayList atoms() throws IOException {
    for (int left = in.count(); left > 0; left--) {
      rule.derive(builder.literal(in.atom()));
    }
    return rule.head;
  }

  private IntArrayList literals(NumberReader from) throws IOException {
    for (int left = from.count(); left > 0; left--) {
      rule.when(builder.literal(from.literal()));
    }
    return rule.body;
  }

  private void weightedLiterals(int leastWeight) throws IOException {
    for (int left = in.count(); left > 0; left--) {
      rule.weigh(
          builder.literal(in.literal()), in.integer("a weight", leastWeight, Integer.MAX_VALUE));
    }
  }

  private void external() throws IOException {
    int atom = builder.literal(in.atom());
    builder.external(atom, VALUES.get(in.integer("an external's value", 0, VALUES.size() - 1)));
  }

  private void output() throws IOException {
    int length = in.count();
    byte[] raw = in.restOfLine();
    byte[] converted = Text.asUtf8(raw);
    // In a file that was saved again as Windows-1252, the length still counts UTF-8 bytes.
    byte[] text = converted.length != raw.length && endsNameAt(converted, length) ? converted : raw;
    if (length >= text.length || text[length] != ' ') {
      throw in.malformed(
          "the name does not have the stated " + length + " bytes, or its condition is missing");
    }
    byte[] name = Arrays.copyOf(text, length);
    NumberReader condition = in.over(text, length);
    literals(condition);
    condition.endLine();
    outputs.accept(visible(converted.length == raw.length ? name : Text.asUtf8(name)), rule.body);
  }

  /** A blank name could be neither printed in a model nor written as smodels or source. */
  private byte[] visible(byte[] name) {
    if (name.length == 0 || (name[0] <= ' ' && new String(name, UTF_8).isBlank())) {
      throw in.malformed("an output statement has an empty name");
    }
    return name;
  }

  private static boolean endsNameAt(byte[] text, int length) {
    if (length >= text.length || text[length] != ' ') {
      return false;
    }
    String[] numbers =
        new String(text, length, text.length - length, ISO_8859_1).strip().split(" +", -1);
    return numbers[0].equals(Integer.toString(numbers.length - 1));
  }
}
