/** The tuned search for a minimal gap. */
package org.paracoh.internal.search.auto;
