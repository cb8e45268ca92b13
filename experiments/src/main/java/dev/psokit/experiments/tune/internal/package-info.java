/** The races of a tuning, its folder, its final test and its page. Not API. */
@NullMarked
package dev.psokit.experiments.tune.internal;

import org.jspecify.annotations.NullMarked;
