/** Leads from ground atoms and rules back to places, bindings and derivations. */
package org.paracoh.internal.diagnose.trace;
