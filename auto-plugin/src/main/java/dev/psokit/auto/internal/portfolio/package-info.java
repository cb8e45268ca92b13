/** The rule by which stages share a run. Not API. */
@NullMarked
package dev.psokit.auto.internal.portfolio;

import org.jspecify.annotations.NullMarked;
