/** What all tests of the reports share. */
@NullMarked
package dev.psokit.experiments.statistics.internal;

import org.jspecify.annotations.NullMarked;
