/** Reads and writes aspif, smodels and ground text. */
package org.paracoh.internal.program.format;
