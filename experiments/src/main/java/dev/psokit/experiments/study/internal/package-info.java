/** How a study's runs are planned and made. Not for use outside PSOKit. */
@NullMarked
package dev.psokit.experiments.study.internal;

import org.jspecify.annotations.NullMarked;
