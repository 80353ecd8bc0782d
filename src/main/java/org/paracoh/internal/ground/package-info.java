/** Turns a request into a ground program with its provenance, for source and ground files alike. */
package org.paracoh.internal.ground;
