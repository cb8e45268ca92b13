/** The default optimiser, a portfolio of restarted CMA-ES and L-SHADE. */
@NullMarked
package dev.psokit.auto;

import org.jspecify.annotations.NullMarked;
