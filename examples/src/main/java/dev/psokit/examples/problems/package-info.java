/** Using the built-in problems. */
@NullMarked
package dev.psokit.examples.problems;

import org.jspecify.annotations.NullMarked;
