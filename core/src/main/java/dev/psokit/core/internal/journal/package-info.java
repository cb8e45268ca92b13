/** The file from which a run is resumed. Not API. */
@NullMarked
package dev.psokit.core.internal.journal;

import org.jspecify.annotations.NullMarked;
