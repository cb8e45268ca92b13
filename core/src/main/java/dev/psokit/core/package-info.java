/** Building, running and watching an optimiser. Start at {@link dev.psokit.core.Optimizer}. */
@NullMarked
package dev.psokit.core;

import org.jspecify.annotations.NullMarked;
