/** Helpers shared by PSOKit's modules. Not API: anything here may change in any release. */
@NullMarked
package dev.psokit.core.internal;

import org.jspecify.annotations.NullMarked;
