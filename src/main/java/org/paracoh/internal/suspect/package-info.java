/**
 * Looks for the cause of a failure: clashing facts, suspect statements, and fixes that clingo
 * confirms.
 */
package org.paracoh.internal.suspect;
