/** One class for each mistake that people make, and blind edits as the last resort. */
package org.paracoh.internal.explain.suspect.mistake;
