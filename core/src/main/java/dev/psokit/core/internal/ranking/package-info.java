/** Counting a run's evaluations, and keeping its best point. Not API. */
@NullMarked
package dev.psokit.core.internal.ranking;

import org.jspecify.annotations.NullMarked;
