/** What PSOKit's other modules plug into a run. Not API. */
@NullMarked
package dev.psokit.core.internal.extension;

import org.jspecify.annotations.NullMarked;
