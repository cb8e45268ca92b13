/** What the page of a run says and draws. Not API. */
@NullMarked
package dev.psokit.experiments.runreport.internal;

import org.jspecify.annotations.NullMarked;
