/** The plug-in of the default optimiser. Not API. */
@NullMarked
package dev.psokit.auto.internal;

import org.jspecify.annotations.NullMarked;
