package dev.psokit.auto.internal.model;

import dev.psokit.core.plugin.Response;
import java.util.function.Consumer;

/** A point of the box to evaluate, and who is to hear of its result. */
@SuppressWarnings("ArrayRecordComponent") // Trials are never compared.
record Trial(double[] position, Consumer<Response> taker) {}
