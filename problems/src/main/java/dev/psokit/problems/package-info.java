/** Benchmark functions and users' own problems as jMetal problems, found by name. */
@NullMarked
package dev.psokit.problems;

import org.jspecify.annotations.NullMarked;
