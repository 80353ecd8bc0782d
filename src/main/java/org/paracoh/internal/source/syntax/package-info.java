/** Finds the statements and literals of clingo source, with their positions. */
package org.paracoh.internal.source.syntax;
