/** The ground program in int arrays, its helper atoms, and the check of a candidate. */
package org.paracoh.internal.program;
