/** JMH benchmarks and the table of ratios made from them. Not API. */
@NullMarked
package dev.psokit.benchmarks;

import org.jspecify.annotations.NullMarked;
