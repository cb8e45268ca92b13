/** Comparisons of algorithms. Data flows one way: study, store, statistics, report. */
@NullMarked
package dev.psokit.experiments;

import org.jspecify.annotations.NullMarked;
