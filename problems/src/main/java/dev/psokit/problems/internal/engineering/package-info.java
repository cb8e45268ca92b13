/** Five constrained design problems, and two real-world problems of CEC 2011. */
@NullMarked
package dev.psokit.problems.internal.engineering;

import org.jspecify.annotations.NullMarked;
