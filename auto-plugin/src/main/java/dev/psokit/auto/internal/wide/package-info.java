/** A wide run: the usual plan leads, and others use the places that it leaves free. Not API. */
@NullMarked
package dev.psokit.auto.internal.wide;

import org.jspecify.annotations.NullMarked;
