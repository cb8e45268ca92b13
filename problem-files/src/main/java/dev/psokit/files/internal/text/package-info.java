/** The bytes of users' text files, and their encodings. */
@NullMarked
package dev.psokit.files.internal.text;

import org.jspecify.annotations.NullMarked;
