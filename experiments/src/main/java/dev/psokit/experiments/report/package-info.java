/** A study's report, tables and exports. Start at {@link dev.psokit.experiments.report.Report}. */
@NullMarked
package dev.psokit.experiments.report;

import org.jspecify.annotations.NullMarked;
