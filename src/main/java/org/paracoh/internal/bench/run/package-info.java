/** Runs commands on this machine under limits, and measures them. */
package org.paracoh.internal.bench.run;
