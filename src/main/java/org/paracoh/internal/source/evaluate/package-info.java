/** Evaluates source literals in a model that a solver has found. */
package org.paracoh.internal.source.evaluate;
