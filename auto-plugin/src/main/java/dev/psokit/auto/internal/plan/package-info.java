/** The plans: which stages work on each kind of problem, and in what order. Not API. */
@NullMarked
package dev.psokit.auto.internal.plan;

import org.jspecify.annotations.NullMarked;
