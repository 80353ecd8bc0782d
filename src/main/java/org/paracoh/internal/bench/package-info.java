/** Brings a folder of benchmark results up to date with a plan. */
package org.paracoh.internal.bench;
