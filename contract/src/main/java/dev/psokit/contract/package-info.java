/** Tests for the authors of plug-ins. Start at {@code AlgorithmContract}. */
@NullMarked
package dev.psokit.contract;

import org.jspecify.annotations.NullMarked;
