/** Split semi-equilibrium models: beliefs from the bottom up, and then violated constraints. */
package org.paracoh.internal.gaps.split;
