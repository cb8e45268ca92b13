/** Reduces stored runs to samples, ranks and tests them, and words the verdict. */
@NullMarked
package dev.psokit.experiments.report.internal.analysis;

import org.jspecify.annotations.NullMarked;
