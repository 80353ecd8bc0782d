/** Results as text, JSON, SARIF, JUnit, GitHub annotations and Graphviz. */
package org.paracoh.internal.report;
