/** What a problem file tells other modules, beyond what every problem does. */
@NullMarked
package dev.psokit.files.internal;

import org.jspecify.annotations.NullMarked;
