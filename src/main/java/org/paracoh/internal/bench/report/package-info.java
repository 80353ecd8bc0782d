/** Tables and the page that sum up finished runs. */
package org.paracoh.internal.bench.report;
