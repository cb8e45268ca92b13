/** Runs that were made elsewhere, for the same tests, tables and plots. */
@NullMarked
package dev.psokit.experiments.imports;

import org.jspecify.annotations.NullMarked;
