/** Reading a study's folder. Start at {@link dev.psokit.experiments.store.StudyFolder}. */
@NullMarked
package dev.psokit.experiments.store;

import org.jspecify.annotations.NullMarked;
