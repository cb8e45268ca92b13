/** Turns the keys of a problem file into a problem. */
@NullMarked
package dev.psokit.files.internal.file;

import org.jspecify.annotations.NullMarked;
