/** The papers' tables, run again. */
@NullMarked
package dev.psokit.experiments.reproduce;

import org.jspecify.annotations.NullMarked;
