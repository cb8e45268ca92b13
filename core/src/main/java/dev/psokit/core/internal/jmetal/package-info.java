/** Users' jMetal problems and solutions. Not API. */
@NullMarked
package dev.psokit.core.internal.jmetal;

import org.jspecify.annotations.NullMarked;
