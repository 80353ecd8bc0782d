package org.paracoh.api;

/** The size of a ground program. */
public record Size(long atoms, long rules) {}
