/** Runs the papers' tables again, and sets each printed value beside ours. */
@NullMarked
package dev.psokit.experiments.reproduce.internal;

import org.jspecify.annotations.NullMarked;
