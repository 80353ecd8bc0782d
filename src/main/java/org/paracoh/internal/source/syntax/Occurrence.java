package org.paracoh.internal.source.syntax;

import java.util.List;

/**
 * An atom somewhere in a rule.
 *
 * @param owner the literal of the head or the body that it is, or is a part of
 * @param siblings the other literals of its aggregate element or conditional literal
 * @param derived whether the rule derives it
 * @param readThere whether believing it can count as its being true
 */
public record Occurrence(
    Literal atom, Literal owner, List<Literal> siblings, boolean derived, boolean readThere) {}
