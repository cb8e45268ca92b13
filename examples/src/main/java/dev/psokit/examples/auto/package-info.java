/** The default optimiser from Java. */
@NullMarked
package dev.psokit.examples.auto;

import org.jspecify.annotations.NullMarked;
