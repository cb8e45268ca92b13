package dev.psokit.experiments.tune.internal;

import java.util.Map;

/**
 * One setting of the tuned parameters. Neither map has those that do not count in it.
 *
 * @param given what is set, by parameter, the fixed values included
 * @param coordinates its value on each {@link TunedAxis}, by name
 */
public record Candidate(Map<String, String> given, Map<String, String> coordinates) {}
