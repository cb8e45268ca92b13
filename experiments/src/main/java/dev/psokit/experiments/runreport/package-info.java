/** The page of a single run. */
@NullMarked
package dev.psokit.experiments.runreport;

import org.jspecify.annotations.NullMarked;
