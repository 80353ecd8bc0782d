package org.paracoh.internal.bench.store;

import org.paracoh.internal.bench.plan.Configuration;

/** A finished run, as it is stored. The digest and the peer's command tell if it is out of date. */
public record RunRecord(
    String domain,
    String instance,
    String instanceDigest,
    Configuration configuration,
    String peerCommand,
    Answer answer,
    int exitCode,
    Usage usage,
    Machine machine) {
  public String instanceId() {
    return domain + "/" + instance;
  }

  /** The same as its {@link Run#id}. */
  public String id() {
    return instanceId() + "/" + configuration.id();
  }

  public RunStatus status() {
    return answer.status();
  }
}
