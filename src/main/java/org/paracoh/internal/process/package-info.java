/** Starts, watches and kills subprocesses. */
package org.paracoh.internal.process;
