/** The command line: options, messages and exit codes. */
package org.paracoh.internal.cli;
