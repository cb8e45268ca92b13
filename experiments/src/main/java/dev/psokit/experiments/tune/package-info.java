/** Tunes an algorithm's parameters by iterated racing: see {@link Tuner}. */
@NullMarked
package dev.psokit.experiments.tune;

import org.jspecify.annotations.NullMarked;
