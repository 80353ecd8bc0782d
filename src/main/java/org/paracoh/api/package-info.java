/**
 * Options, inputs and results. With the entry point, this is all that stays the same between
 * releases.
 */
package org.paracoh.api;
