/** Objectives that are programs: starting them, reading their answers and ending them. */
@NullMarked
package dev.psokit.files.internal.program;

import org.jspecify.annotations.NullMarked;
