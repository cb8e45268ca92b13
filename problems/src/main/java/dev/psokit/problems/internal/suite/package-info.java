/** What the built-in suites share: the plug-in and the problem that wrap a function. */
@NullMarked
package dev.psokit.problems.internal.suite;

import org.jspecify.annotations.NullMarked;
