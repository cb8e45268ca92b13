/** Reads the YAML of problem files and study files, as people save and type it. */
@NullMarked
package dev.psokit.files.internal.yaml;

import org.jspecify.annotations.NullMarked;
