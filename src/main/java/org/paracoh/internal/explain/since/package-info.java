/** Reads a program as git has it at a revision, and finds the change that broke it. */
package org.paracoh.internal.explain.since;
