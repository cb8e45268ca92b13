/** Local methods that use a problem's structure: its constraints, residuals and integers. */
@NullMarked
package dev.psokit.numerics.internal.local;

import org.jspecify.annotations.NullMarked;
