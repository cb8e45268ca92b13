/** The report's tables, built once and then shown as text, HTML and LaTeX. */
@NullMarked
package dev.psokit.experiments.report.internal.table;

import org.jspecify.annotations.NullMarked;
