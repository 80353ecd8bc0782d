package org.paracoh.api;

import java.util.Optional;

/**
 * A statement that may be the mistake. That is a judgement, not a proof.
 *
 * @param fix a new text for the whole statement, with which clingo has found an answer set; empty
 *     text deletes it. It need not be what the author meant
 */
public record Suspect(Place place, String reason, Optional<String> fix) {}
