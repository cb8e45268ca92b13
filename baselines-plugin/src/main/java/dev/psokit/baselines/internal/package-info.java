/** What the built-in rivals have in common. Not API. */
@NullMarked
package dev.psokit.baselines.internal;

import org.jspecify.annotations.NullMarked;
