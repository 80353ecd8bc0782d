package org.paracoh.internal.explain.story.theory;

/**
 * One way to derive an atom.
 *
 * @param needs the atoms that must be derived before it
 * @param alone that no other atom of a disjunction holds
 * @param chosen whether the atom may stay false although the body holds
 */
public record Support(
    Instance instance, Formula body, int[] needs, Formula alone, boolean chosen) {}
