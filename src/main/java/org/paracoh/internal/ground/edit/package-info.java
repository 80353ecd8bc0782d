/** Changes to the source that gringo is given, and the names that they add. */
package org.paracoh.internal.ground.edit;
