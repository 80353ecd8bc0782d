package org.paracoh.internal.diagnose.trace;

/** A ground rule's step from its head atom to an atom of its body, past any helpers. */
record Edge(int head, int body, boolean negated) {}
