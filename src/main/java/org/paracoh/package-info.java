/** The entry point of the library: {@link org.paracoh.Paracoh}. */
package org.paracoh;
