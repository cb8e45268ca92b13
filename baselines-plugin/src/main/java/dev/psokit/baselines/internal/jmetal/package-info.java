/** jMetal's own optimisers behind the gate. Not public API. */
@NullMarked
package dev.psokit.baselines.internal.jmetal;

import org.jspecify.annotations.NullMarked;
