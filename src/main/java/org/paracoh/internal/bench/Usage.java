package org.paracoh.internal.bench;

/** What a process and all below it used. */
record Usage(double wallSeconds, double cpuSeconds, long peakMemoryBytes) {}
