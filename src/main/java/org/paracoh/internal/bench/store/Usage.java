package org.paracoh.internal.bench.store;

/** What a process and all below it used. */
public record Usage(double wallSeconds, double cpuSeconds, long peakMemoryBytes) {}
