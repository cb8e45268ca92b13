/** Makes a study's runs on Apache Spark. Not for use outside PSOKit: call StudyRunner.spark. */
@NullMarked
package dev.psokit.spark.internal;

import org.jspecify.annotations.NullMarked;
