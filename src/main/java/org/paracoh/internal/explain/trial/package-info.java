/** What the searches for causes start from, and the time that their trials draw on. */
package org.paracoh.internal.explain.trial;
