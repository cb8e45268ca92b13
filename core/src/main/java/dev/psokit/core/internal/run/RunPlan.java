package dev.psokit.core.internal.run;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Discovery;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.KnownPoints;
import dev.psokit.core.internal.extension.Polisher;
import dev.psokit.core.internal.journal.Journal;
import dev.psokit.core.internal.observe.Listeners;
import dev.psokit.core.internal.space.SearchSpace;
import dev.psokit.core.internal.stop.StopRules;
import dev.psokit.core.internal.workers.Workers;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Noise;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that a builder was told about a run, its seed aside. */
public record RunPlan(
    AlgorithmPlugin plugin,
    Settings settings,
    SearchSpace space,
    StopRules stops,
    List<double[]> startingPoints,
    KnownPoints known,
    Listeners listeners,
    Consumer<String> notices,
    @Nullable Workers workers,
    int width,
    @Nullable Path journal,
    Finish finish) {

  /** How the run ends. */
  public record Finish(Noise noise, @Nullable Polisher polisher, boolean keepFolders) {}

  /** The local method that can end a run, or a refusal that names its module. */
  public static Polisher polisher() {
    return new Discovery<>(Polisher.class, any -> "polish")
        .find().plugins().stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "polishing needs the local methods; add the dependency psokit-auto-plugin"));
  }

  /** Refuses what cannot run, and returns the plan with this width and the update that it needs. */
  public RunPlan checked(int newWidth) {
    if (stops.iterations() != StopRules.NONE && !plugin.acceptsIterationBudget()) {
      throw new InvalidInputException(
          plugin.name() + " cannot follow a budget of iterations; limit its evaluations instead");
    }
    if (startingPoints.size() > stops.evaluations()) {
      throw new InvalidInputException(
          startingPoints.size()
              + " starting points need as many evaluations, not "
              + stops.evaluations());
    }
    Settings chosen = workers == null || newWidth > 1 ? settings : settingsFor(workers);
    checkMemory(chosen);
    plugin.check(chosen, space.box());
    for (Parameter<?> parameter : plugin.parameters()) {
      if (chosen.isGiven(parameter) && !chosen.isActive(parameter)) {
        notices.accept(
            parameter
                + " has no effect, as it counts only when "
                + parameter.condition().orElseThrow());
      }
    }
    if (journal != null) {
      Journal.check(journal, space.problem());
    }
    return new RunPlan(
        plugin,
        chosen,
        space,
        stops,
        startingPoints,
        known,
        listeners,
        notices,
        workers,
        newWidth,
        journal,
        finish);
  }

  /** The best of the known results, which costs nothing, and then the user's starting points. */
  List<double[]> firstPoints() {
    return Stream.concat(
            known.bestFirst().stream()
                .limit(1)
                .filter(best -> !Double.isNaN(best.value()))
                .map(Evaluation::point),
            startingPoints.stream())
        .toList();
  }

  /** The most evaluations that can be under way at once, as far as that is known. */
  int inFlight() {
    return Math.max(
        width, workers == null ? 1 : workers.several() ? Math.max(2, workers.count()) : 1);
  }

  /** Whether no point is evaluated twice, as the problem is an expensive and exact grid. */
  boolean remembersPoints() {
    return space.isExpensive() && finish.noise() != Noise.PRESENT && space.isGrid();
  }

  /** The seed of the run that began the journal, if there is one. */
  public OptionalLong journalSeed() {
    return journal == null ? OptionalLong.empty() : Journal.check(journal, space.problem());
  }

  private Settings settingsFor(Workers asked) {
    if (asked.several() && !plugin.evaluatesInBatches()) {
      throw new InvalidInputException(
          plugin.name()
              + " needs each value before it chooses the next point, so workers cannot"
              + " help it; drop them or choose another algorithm");
    }
    if (!settings.declares(Update.PARAMETER)
        || settings.get(Update.PARAMETER) == Update.GENERATIONAL) {
      return settings;
    }
    if (settings.isGiven(Update.PARAMETER)) {
      if (asked.several()) {
        throw new InvalidInputException(
            "update=immediate evaluates one point at a time; drop it or the workers");
      }
      return settings;
    }
    Settings chosen = settings.with(Update.PARAMETER, Update.GENERATIONAL);
    Map<String, String> before = settings.asText();
    String changes =
        chosen.asText().entrySet().stream()
            .filter(entry -> !entry.getValue().equals(before.get(entry.getKey())))
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(" and "));
    notices.accept(plugin.name() + " runs with " + changes + ", as workers were asked for");
    return chosen;
  }

  private void checkMemory(Settings chosen) {
    for (Parameter<?> parameter : plugin.parameters()) {
      if (parameter.name().endsWith("-size") && chosen.get(parameter) instanceof Integer size) {
        Limits.checkPopulation(parameter.name(), size, space.box().dimension());
      }
    }
  }
}
