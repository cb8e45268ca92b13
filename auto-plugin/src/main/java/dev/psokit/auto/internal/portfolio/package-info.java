/** The rule by which stages share a run, and the table of their shares. Not API. */
@NullMarked
package dev.psokit.auto.internal.portfolio;

import org.jspecify.annotations.NullMarked;
