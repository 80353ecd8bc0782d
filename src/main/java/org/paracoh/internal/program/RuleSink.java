package org.paracoh.internal.program;

/** Receives rules one by one. The rule is a shared buffer: read it, but do not keep it. */
@FunctionalInterface
public interface RuleSink {
  void add(Rule rule);
}
