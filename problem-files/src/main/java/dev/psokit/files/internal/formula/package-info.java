/**
 * The formulas of problem files, which are never run as code. {@code Parser} turns tokens into a
 * graph of nodes, and a {@code Tape} computes those that a problem needs, a whole list at a time.
 */
@NullMarked
package dev.psokit.files.internal.formula;

import org.jspecify.annotations.NullMarked;
