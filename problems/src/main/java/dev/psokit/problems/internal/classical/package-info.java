/** The classical functions, plain, rotated and shifted, and the papers' numbered sets of them. */
@NullMarked
package dev.psokit.problems.internal.classical;

import org.jspecify.annotations.NullMarked;
