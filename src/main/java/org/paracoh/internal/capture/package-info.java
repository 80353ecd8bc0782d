/** Records a Python application's failed solve calls, and saves each as a plain clingo program. */
package org.paracoh.internal.capture;
