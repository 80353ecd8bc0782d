/** What every answer set obeys, as formulas that each lead back to instances of statements. */
package org.paracoh.internal.explain.story.theory;
