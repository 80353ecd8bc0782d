/** What all searches share, and the search for further gaps, models and consequences. */
package org.paracoh.internal.search;
