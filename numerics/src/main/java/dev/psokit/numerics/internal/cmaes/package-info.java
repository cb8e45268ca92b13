/** The covariance matrix adaptation evolution strategy. Not API. */
@NullMarked
package dev.psokit.numerics.internal.cmaes;

import org.jspecify.annotations.NullMarked;
