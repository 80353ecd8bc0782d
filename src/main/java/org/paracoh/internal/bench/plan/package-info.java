/** What a benchmark is asked to run: instances, configurations and peers. */
package org.paracoh.internal.bench.plan;
