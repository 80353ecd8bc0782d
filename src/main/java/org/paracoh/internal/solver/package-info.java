/** clingo and WASP behind one interface. */
package org.paracoh.internal.solver;
