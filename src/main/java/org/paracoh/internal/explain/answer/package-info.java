/** An answer that the user expects: its file, the constraints that pin it, and how it is missed. */
package org.paracoh.internal.explain.answer;
