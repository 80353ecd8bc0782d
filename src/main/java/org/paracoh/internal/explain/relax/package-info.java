/** The cheapest ways out of impossible data: facts to drop, and constraints to violate. */
package org.paracoh.internal.explain.relax;
