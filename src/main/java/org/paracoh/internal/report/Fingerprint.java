package org.paracoh.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;

/** A short name that is the same for the same texts. */
final class Fingerprint {
  private Fingerprint() {}

  static String of(List<String> texts) {
    return UUID.nameUUIDFromBytes(String.join("\0", texts).getBytes(UTF_8))
        .toString()
        .replace("-", "");
  }
}
