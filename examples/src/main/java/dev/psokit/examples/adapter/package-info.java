/** An existing jMetal algorithm registered as a plug-in. */
@NullMarked
package dev.psokit.examples.adapter;

import org.jspecify.annotations.NullMarked;
