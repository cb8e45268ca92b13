/** What is checked and computed once a run's search is over. Not API. */
@NullMarked
package dev.psokit.core.internal.ending;

import org.jspecify.annotations.NullMarked;
