/** CEC 2017 and CEC 2022, as the organisers' programs compute them. */
@NullMarked
package dev.psokit.problems.internal.competition;

import org.jspecify.annotations.NullMarked;
