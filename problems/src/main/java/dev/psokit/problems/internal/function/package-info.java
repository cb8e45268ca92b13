/** The fast forms of the benchmark functions, and the pieces from which suites compose them. */
@NullMarked
package dev.psokit.problems.internal.function;

import org.jspecify.annotations.NullMarked;
