/** The test for a bias towards the centre or the diagonal. */
@NullMarked
package dev.psokit.experiments.bias;

import org.jspecify.annotations.NullMarked;
