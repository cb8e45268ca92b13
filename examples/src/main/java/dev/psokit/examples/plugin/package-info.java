/**
 * An algorithm and a problem that make a plug-in jar, with the service files of examples/plugin.
 */
@NullMarked
package dev.psokit.examples.plugin;

import org.jspecify.annotations.NullMarked;
