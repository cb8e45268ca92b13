/** Tables as spreadsheets save them. */
@NullMarked
package dev.psokit.files.internal.table;

import org.jspecify.annotations.NullMarked;
