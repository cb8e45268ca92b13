/** The README's example. */
@NullMarked
package dev.psokit.examples.first;

import org.jspecify.annotations.NullMarked;
