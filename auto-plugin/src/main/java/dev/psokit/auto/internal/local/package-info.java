/** What the default optimiser does with constraints, fits, integers and noise. Not API. */
@NullMarked
package dev.psokit.auto.internal.local;

import org.jspecify.annotations.NullMarked;
