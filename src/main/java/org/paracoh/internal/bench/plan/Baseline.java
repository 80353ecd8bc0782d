package org.paracoh.internal.bench.plan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.paracoh.internal.solver.Clingo;

/** clingo's plain verdict on an instance, which is the floor for proving a gap minimal. */
public final class Baseline {
  private static final Pattern COMPRESSED = Pattern.compile("(?s).*\\.(gz|bz2|xz)");
  private static final Pattern GROUND = Pattern.compile("(asp \\d|\\d+ \\d+ \\d|0\\r?\\n)");

  private Baseline() {}

  static Run run(Path clingo, Instance instance) {
    List<String> files = new ArrayList<>(instance.files());
    String last = files.get(files.size() - 1);
    boolean compressed = COMPRESSED.matcher(last).matches();
    if (compressed) {
      files.set(files.size() - 1, "-");
    }
    List<String> command = new Clingo(clingo).command("-q", "--opt-mode=ignore", "--models=1");
    if (isGround(Path.of(last))) {
      command.add("--mode=clasp");
    }
    command.addAll(files);
    return new Run(instance, Configuration.BASELINE, command, compressed ? last : null, "", "");
  }

  /** The file's content, unpacked if its name says so. */
  public static InputStream open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      return COMPRESSED.matcher(file.toString()).matches()
          ? new CompressorStreamFactory(true).createCompressorInputStream(in)
          : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static boolean isGround(Path file) {
    try (InputStream in = open(file)) {
      return GROUND.matcher(new String(in.readNBytes(32), ISO_8859_1)).lookingAt();
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }
}
