package dev.psokit.core;

import java.io.Serializable;

/**
 * An improvement of a run's best point.
 *
 * @param evaluations the number of the evaluation that found it, from 1
 * @param iteration the iteration in which it was found; 0 during the start
 * @param value its value, in the problem's own sign
 * @param violation the sum of its constraint violations; 0 if it is feasible
 */
public record TracePoint(long evaluations, long iteration, double value, double violation)
    implements Serializable {}
