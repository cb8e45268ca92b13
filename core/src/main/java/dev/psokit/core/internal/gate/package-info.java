/** The gate that every evaluation passes. Not API: anything here may change in any release. */
@NullMarked
package dev.psokit.core.internal.gate;

import org.jspecify.annotations.NullMarked;
