/** Summaries and significance tests. Lower is better throughout, and every test is two-sided. */
@NullMarked
package dev.psokit.experiments.statistics;

import org.jspecify.annotations.NullMarked;
