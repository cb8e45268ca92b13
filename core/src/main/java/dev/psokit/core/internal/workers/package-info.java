/** Evaluating on threads, by a jMetal evaluator, or by ask and tell. Not API. */
@NullMarked
package dev.psokit.core.internal.workers;

import org.jspecify.annotations.NullMarked;
