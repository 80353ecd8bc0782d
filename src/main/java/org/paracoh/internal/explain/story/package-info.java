/** The story of a conflict: a short, checked argument from the facts to a contradiction. */
package org.paracoh.internal.explain.story;
