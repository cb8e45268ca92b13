/** Turns the keys of a problem file into a problem. */
@NullMarked
package dev.psokit.problems.internal.file;

import org.jspecify.annotations.NullMarked;
