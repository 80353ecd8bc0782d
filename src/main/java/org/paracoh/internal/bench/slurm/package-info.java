/** Hands benchmark runs to Slurm. */
package org.paracoh.internal.bench.slurm;
