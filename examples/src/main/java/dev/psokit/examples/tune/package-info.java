/** Tuning from Java. */
@NullMarked
package dev.psokit.examples.tune;

import org.jspecify.annotations.NullMarked;
