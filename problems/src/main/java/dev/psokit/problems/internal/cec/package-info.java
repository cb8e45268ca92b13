/** The functions of the CEC 2005 competition, and three of CEC 2013. */
@NullMarked
package dev.psokit.problems.internal.cec;

import org.jspecify.annotations.NullMarked;
