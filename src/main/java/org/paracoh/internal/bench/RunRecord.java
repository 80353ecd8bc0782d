package org.paracoh.internal.bench;

/** A finished run, as it is stored. The digest and the peer's command tell if it is out of date. */
record RunRecord(
    String domain,
    String instance,
    String instanceDigest,
    Configuration configuration,
    String peerCommand,
    Answer answer,
    int exitCode,
    Usage usage,
    Machine machine) {
  String instanceId() {
    return domain + "/" + instance;
  }

  /** The same as its {@link Run#id}. */
  String id() {
    return instanceId() + "/" + configuration.id();
  }

  RunStatus status() {
    return answer.status();
  }
}
