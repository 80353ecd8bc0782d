/** Unpacks and decodes files, and detects their format. */
package org.paracoh.internal.source.input;
