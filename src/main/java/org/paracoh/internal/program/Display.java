package org.paracoh.internal.program;

import java.util.function.Predicate;

/**
 * Which true atoms are reported.
 *
 * @param everything whether {@code #show} is ignored
 * @param selects tests an atom's name, in UTF-8
 */
public record Display(boolean everything, Predicate<byte[]> selects) {}
