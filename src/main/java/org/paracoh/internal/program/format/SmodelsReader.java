package org.paracoh.internal.program.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.paracoh.internal.program.Externals;
import org.paracoh.internal.program.ProgramBuilder;
import org.paracoh.internal.program.Rule;
import org.paracoh.internal.program.Text;

/** Reads the numeric format of lparse and smodels, with clasp's externals. */
public final class SmodelsReader {
  private static final List<Externals.Value> VALUES =
      List.of(Externals.Value.FALSE, Externals.Value.TRUE, Externals.Value.FREE);

  private final NumberReader in;
  private final ProgramBuilder builder;
  private final Rule rule = new Rule();
  private int priority;

  private SmodelsReader(NumberReader in, ProgramBuilder builder) {
    this.in = in;
    this.builder = builder;
  }

  public static void read(InputStream in, String name, ProgramBuilder builder) throws IOException {
    new SmodelsReader(new NumberReader(in, name, "smodels"), builder).program();
  }

  private void program() throws IOException {
    in.skipBlankLines();
    section("a rule type", this::statement);
    section("an atom", this::symbol);
    heading("B+");
    section("an atom", atom -> builder.add(rule.clear().when(-builder.literal(atom))));
    heading("B-");
    section("an atom", atom -> builder.forbid(builder.literal(atom)));
    if (in.isAt('E')) {
      heading("E");
      section("an atom", atom -> builder.external(builder.literal(atom), Externals.Value.FREE));
    }
    in.count();
    in.endLine();
    if (!in.atEnd()) {
      throw in.malformed("there is text after the number of models");
    }
  }

  private interface Entry {
    void read(int first) throws IOException;
  }

  private void section(String what, Entry entry) throws IOException {
    int first;
    do {
      builder.atLine(in.line());
      first = in.integer(what + " or the closing 0", 0, Integer.MAX_VALUE);
      if (first != 0) {
        entry.read(first);
      }
      in.endLine();
    } while (first != 0);
  }

  private void heading(String expected) throws IOException {
    if (!new String(in.restOfLine(), ISO_8859_1).strip().equals(expected)) {
      throw in.malformed("expected " + expected + (in.atEnd() ? ", but the input is cut off" : ""));
    }
    in.endLine();
  }

  private void symbol(int atom) throws IOException {
    String name = new String(Text.asUtf8(in.restOfLine()), UTF_8).strip();
    if (name.isEmpty()) {
      throw in.malformed("atom " + atom + " has an empty name");
    }
    builder.naming().output(name.getBytes(UTF_8), IntArrayList.from(builder.literal(atom)));
  }

  private void statement(int type) throws IOException {
    rule.clear();
    switch (type) {
      case 1, 2, 3, 5, 8 -> rule(type);
      case 6 -> {
        in.integer("0", 0, 0);
        literals(in.count(), in.count());
        weights();
        builder.minimize(priority++, rule);
      }
      case 90 -> throw in.unsupported("an incremental program");
      case 91 ->
          builder.external(
              builder.literal(in.atom()), VALUES.get(in.integer("an external's value", 0, 2)));
      case 92 -> builder.external(builder.literal(in.atom()), Externals.Value.RELEASED);
      default -> throw in.malformed("there is no rule type " + type);
    }
  }

  private void rule(int type) throws IOException {
    rule.choice = type == 3;
    for (int left = type == 3 || type == 8 ? in.count() : 1; left > 0; left--) {
      rule.derive(builder.literal(in.atom()));
    }
    if (type == 5) {
      rule.atLeast(Math.max(0, in.signed("a bound")));
    }
    int size = in.count();
    int negative = in.count();
    if (type == 2) {
      rule.atLeast(Math.max(0, in.signed("a bound")));
    }
    literals(size, negative);
    if (type == 5) {
      weights();
      in.checkWeights(rule);
    }
    for (int i = 0; type == 2 && i < size; i++) {
      rule.weights.add(1);
    }
    builder.add(rule);
  }

  private void literals(int size, int negative) throws IOException {
    if (negative > size) {
      throw in.malformed(
          "a body of " + size + " literals cannot have " + negative + " negative ones");
    }
    for (int i = 0; i < size; i++) {
      rule.when(builder.literal(i < negative ? -in.atom() : in.atom()));
    }
  }

  private void weights() throws IOException {
    for (int i = 0; i < rule.body.size(); i++) {
      rule.weights.add(in.integer("a weight", 0, Integer.MAX_VALUE));
    }
  }
}
