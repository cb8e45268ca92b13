/**
 * The 24 noiseless BBOB functions of Hansen, Finck, Ros and Auger (2009), with COCO's instances.
 */
@NullMarked
package dev.psokit.problems.internal.bbob;

import org.jspecify.annotations.NullMarked;
