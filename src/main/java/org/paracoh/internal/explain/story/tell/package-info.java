/** Puts an argument into steps, and the steps into the author's words. */
package org.paracoh.internal.explain.story.tell;
