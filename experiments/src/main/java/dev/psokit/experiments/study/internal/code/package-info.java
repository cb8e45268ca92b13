/** Tells whether a user's compiled code has changed. */
@NullMarked
package dev.psokit.experiments.study.internal.code;

import org.jspecify.annotations.NullMarked;
