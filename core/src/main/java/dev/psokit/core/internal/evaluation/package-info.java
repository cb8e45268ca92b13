/** One evaluation, and the places where evaluations are made or spared. Not API. */
@NullMarked
package dev.psokit.core.internal.evaluation;

import org.jspecify.annotations.NullMarked;
