/** The compact and the epistemic rewriting, whose answer sets are the candidates. */
package org.paracoh.internal.search.rewrite;
