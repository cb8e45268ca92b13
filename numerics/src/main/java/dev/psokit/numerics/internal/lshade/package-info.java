/** Differential evolution with a success history. Not API. */
@NullMarked
package dev.psokit.numerics.internal.lshade;

import org.jspecify.annotations.NullMarked;
