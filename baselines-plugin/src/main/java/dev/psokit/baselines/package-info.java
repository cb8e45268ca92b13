/**
 * The means to register an existing jMetal algorithm. The baselines themselves are found by name.
 */
@NullMarked
package dev.psokit.baselines;

import org.jspecify.annotations.NullMarked;
