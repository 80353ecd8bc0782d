/** Finds and checks a refutation of a theory, by propagation, cases and shortages. */
package org.paracoh.internal.explain.story.argue;
