/** The formulas of problem files, parsed by exp4j and never run as code. */
@NullMarked
package dev.psokit.files.internal.formula;

import org.jspecify.annotations.NullMarked;
