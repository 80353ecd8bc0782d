/** Makes smaller problems out of a ground program, so that a solver call loads less. */
package org.paracoh.internal.search.reduce;
