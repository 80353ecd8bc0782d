/** Terms: their one parser, their values and their order. */
package org.paracoh.internal.source.term;
