/** The default optimiser, a portfolio of global and local methods. */
@NullMarked
package dev.psokit.auto;

import org.jspecify.annotations.NullMarked;
