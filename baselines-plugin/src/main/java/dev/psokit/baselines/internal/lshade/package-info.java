/** L-SHADE, differential evolution with a success history and a shrinking population. */
@NullMarked
package dev.psokit.baselines.internal.lshade;

import org.jspecify.annotations.NullMarked;
