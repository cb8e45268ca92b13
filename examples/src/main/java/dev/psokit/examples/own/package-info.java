/** Ways to solve a problem of your own. */
@NullMarked
package dev.psokit.examples.own;

import org.jspecify.annotations.NullMarked;
