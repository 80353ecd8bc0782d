package org.paracoh.internal.bench.plan;

import java.nio.file.Path;
import java.util.List;
import org.paracoh.api.InputException;

/**
 * One problem of a suite.
 *
 * @param files absolute paths: the domain's encoding, if it has one, and then the instance
 * @param digest of the files' contents
 */
public record Instance(String domain, String name, List<String> files, String digest) {
  static Instance of(String domain, List<Path> files) {
    return new Instance(
        domain,
        String.valueOf(files.get(files.size() - 1).getFileName()),
        files.stream().map(file -> file.toAbsolutePath().toString()).toList(),
        Digest.of(files));
  }

  public String id() {
    return domain + "/" + name;
  }

  /** Refuses to go on with files that were edited since they were listed. */
  public void checkUnchanged() {
    if (!digest.equals(Digest.of(files.stream().map(Path::of).toList()))) {
      throw new InputException(id() + " or its encoding changed while the benchmark was running");
    }
  }
}
