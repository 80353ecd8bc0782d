/** Looks for the statement that is wrong, and for fixes that clingo confirms. */
package org.paracoh.internal.explain.suspect;
