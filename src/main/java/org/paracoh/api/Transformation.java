package org.paracoh.api;

import java.util.Optional;

/**
 * The outcome of writing a rewritten program.
 *
 * @param limit the limit that ended the run early, in words; the output is then incomplete
 */
public record Transformation(Grounding grounding, Optional<String> limit, Statistics statistics) {}
