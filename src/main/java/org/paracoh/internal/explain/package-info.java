/** Why a program has no answer set, found in stages. {@link Pipeline} lists them. */
package org.paracoh.internal.explain;
