/** Finished runs as they are kept on disk. The format is a promise to users. */
package org.paracoh.internal.bench.store;
