/** One run from its plan to its outcome. Not API. */
@NullMarked
package dev.psokit.core.internal.run;

import org.jspecify.annotations.NullMarked;
