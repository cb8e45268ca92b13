/** Views of a run's box that suit the numerical methods. Not API. */
@NullMarked
package dev.psokit.numerics.internal.space;

import org.jspecify.annotations.NullMarked;
