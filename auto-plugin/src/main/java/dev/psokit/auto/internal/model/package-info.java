/** The opening for expensive problems, in which a model proposes the points. Not API. */
@NullMarked
package dev.psokit.auto.internal.model;

import org.jspecify.annotations.NullMarked;
