/** Reads a file of runs, and fits them into a folder. */
@NullMarked
package dev.psokit.experiments.imports.internal;

import org.jspecify.annotations.NullMarked;
