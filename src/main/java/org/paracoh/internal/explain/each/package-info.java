/** Checks many instances, and explains each cause once. */
package org.paracoh.internal.explain.each;
