/** The methods among which a plan shares a run. Not API. */
@NullMarked
package dev.psokit.auto.internal.stages;

import org.jspecify.annotations.NullMarked;
