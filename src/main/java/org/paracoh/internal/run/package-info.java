/** One call of the API: its stages, its limits and its best result so far. */
package org.paracoh.internal.run;
