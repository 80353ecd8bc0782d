package org.paracoh.internal.solver;

import java.util.function.Consumer;
import org.paracoh.internal.program.RuleSink;

/**
 * One solver call. Solvers see numbers only.
 *
 * @param atoms the highest atom
 * @param rules writes the program; it runs on a thread of its own
 * @param shown the atoms whose values are wanted, in rising order
 * @param disjunctive whether a rule may have a disjunctive head
 */
public record Task(
    int atoms, Consumer<RuleSink> rules, int[] shown, Goal goal, boolean disjunctive) {}
