/** The psokit command: it parses, calls and prints. Only the command line is an interface. */
@NullMarked
package dev.psokit.cli;

import org.jspecify.annotations.NullMarked;
