/** The box in which a problem's variables are searched. Not API. */
@NullMarked
package dev.psokit.core.internal.space;

import org.jspecify.annotations.NullMarked;
