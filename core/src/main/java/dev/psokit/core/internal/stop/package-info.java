/** The limits of a run. Not API. */
@NullMarked
package dev.psokit.core.internal.stop;

import org.jspecify.annotations.NullMarked;
