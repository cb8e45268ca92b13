/** A search by local Gaussian processes, for problems that allow few evaluations. Not API. */
@NullMarked
package dev.psokit.numerics.internal.model;

import org.jspecify.annotations.NullMarked;
