/** What a problem can offer beyond jMetal's interface, and problems made from lambdas. */
@NullMarked
package dev.psokit.core.problem;

import org.jspecify.annotations.NullMarked;
