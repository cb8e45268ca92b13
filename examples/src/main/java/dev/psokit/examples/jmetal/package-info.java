/** The walk-through for jMetal's users. */
@NullMarked
package dev.psokit.examples.jmetal;

import org.jspecify.annotations.NullMarked;
