/** Comparing algorithms, in a PSOKit study and in jMetal's own experiment. */
@NullMarked
package dev.psokit.examples.study;

import org.jspecify.annotations.NullMarked;
