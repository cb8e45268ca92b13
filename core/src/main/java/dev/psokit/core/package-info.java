/**
 * Building, running and watching an optimiser. Start at {@link dev.psokit.core.Optimizer}.
 *
 * @serial exclude
 */
@NullMarked
package dev.psokit.core;

import org.jspecify.annotations.NullMarked;
