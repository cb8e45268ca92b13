/** The methods that need only a fitness for each point. Not API. */
@NullMarked
package dev.psokit.auto.internal.stages;

import org.jspecify.annotations.NullMarked;
