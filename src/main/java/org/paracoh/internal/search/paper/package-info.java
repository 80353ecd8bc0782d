/** The five algorithms of Amendola et al. (AAAI 2017). */
package org.paracoh.internal.search.paper;
