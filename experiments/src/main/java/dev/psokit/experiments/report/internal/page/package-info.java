/** The HTML report: what its templates show, and the data behind its charts. */
@NullMarked
package dev.psokit.experiments.report.internal.page;

import org.jspecify.annotations.NullMarked;
