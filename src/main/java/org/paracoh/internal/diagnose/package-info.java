/** Searches for what must give way in an incoherent program. It works on numbers, not on text. */
package org.paracoh.internal.diagnose;
