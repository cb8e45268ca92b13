/** The files for other tools: LaTeX, CSV, jMetal's lab and IOHanalyzer. */
@NullMarked
package dev.psokit.experiments.report.internal.export;

import org.jspecify.annotations.NullMarked;
