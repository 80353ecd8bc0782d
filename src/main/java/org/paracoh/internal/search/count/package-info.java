/**
 * Refutes a ground program by counting: more is demanded than its resources allow. Clause learning
 * needs exponential time to see that. Start at {@link org.paracoh.internal.search.count.Counting}.
 */
package org.paracoh.internal.search.count;
