/** The files of a study's folder. Not for use outside PSOKit. */
@NullMarked
package dev.psokit.experiments.store.internal;

import org.jspecify.annotations.NullMarked;
