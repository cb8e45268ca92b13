/** Commons Math's CMA-ES, driven a generation at a time and restarted inside the box. */
@NullMarked
package dev.psokit.baselines.internal.cmaes;

import org.jspecify.annotations.NullMarked;
