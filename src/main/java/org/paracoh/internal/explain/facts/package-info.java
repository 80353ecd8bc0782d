/** The input facts that clash, and those to drop. */
package org.paracoh.internal.explain.facts;
