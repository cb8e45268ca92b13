/** Telling a run's progress to listeners and jMetal's observers. Not API. */
@NullMarked
package dev.psokit.core.internal.observe;

import org.jspecify.annotations.NullMarked;
