/** The stages of the default optimiser, and the rule by which they share a budget. */
@NullMarked
package dev.psokit.auto.internal;

import org.jspecify.annotations.NullMarked;
