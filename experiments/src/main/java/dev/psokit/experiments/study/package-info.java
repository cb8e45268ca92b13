/** Describing and running a study. Start at {@link dev.psokit.experiments.study.Study}. */
@NullMarked
package dev.psokit.experiments.study;

import org.jspecify.annotations.NullMarked;
