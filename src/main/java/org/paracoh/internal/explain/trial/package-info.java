/** The one way to have clingo try edited source, and the budget from which trials draw. */
package org.paracoh.internal.explain.trial;
