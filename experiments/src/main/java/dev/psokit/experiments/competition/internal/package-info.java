/** What the CEC competitions ask of a study. */
@NullMarked
package dev.psokit.experiments.competition.internal;

import org.jspecify.annotations.NullMarked;
