package org.paracoh.internal.bench.plan;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Fingerprints of file contents. */
public final class Digest {
  private Digest() {}

  /** The SHA-256 of the files' own SHA-256 sums, in hex. */
  static String of(List<Path> files) {
    MessageDigest all = sha256();
    for (Path file : files) {
      MessageDigest one = sha256();
      try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), one)) {
        Files.copy(file, out);
      } catch (IOException e) {
        throw FileErrors.cannot("read", file, e);
      }
      all.update(one.digest());
    }
    return HexFormat.of().formatHex(all.digest());
  }

  /** Enough to tell two builds of a program apart. */
  public static String ofBuild(Path program) {
    return of(List.of(program)).substring(0, 12);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
