package org.paracoh.api;

import java.io.InputStream;
import java.nio.file.Path;

/** A program or a part of one: clingo source, aspif or smodels, plain or compressed. */
public sealed interface Input {
  /** What messages call it. */
  String name();

  static Input file(Path path) {
    return new FromFile(path);
  }

  static Input text(String program) {
    return new FromText("<text>", program);
  }

  /** The stream is read once, to its end, and left open. */
  static Input stream(String name, InputStream stream) {
    return new FromStream(name, stream);
  }

  /** A file or a named pipe. */
  record FromFile(Path path) implements Input {
    @Override
    public String name() {
      return path.toString();
    }
  }

  /** A program in memory. */
  record FromText(String name, String text) implements Input {}

  /** An open stream, such as standard input. */
  record FromStream(String name, InputStream stream) implements Input {}
}
