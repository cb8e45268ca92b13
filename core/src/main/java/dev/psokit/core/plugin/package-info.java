/** What an algorithm's author implements and is given. Start at {@code AlgorithmPlugin}. */
@NullMarked
package dev.psokit.core.plugin;

import org.jspecify.annotations.NullMarked;
