package dev.psokit.modular;

import static org.assertj.core.api.Assertions.assertThat;

import dev.psokit.contract.AlgorithmContract;
import dev.psokit.core.Algorithms;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Pipeline;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.plugin.WideAlgorithm;
import dev.psokit.core.swarm.FlightPart;
import dev.psokit.core.swarm.NeighbourhoodPart;
import dev.psokit.core.swarm.Part;
import dev.psokit.core.swarm.Parts;
import dev.psokit.core.swarm.RestartPart;
import dev.psokit.core.swarm.StartPart;
import dev.psokit.core.swarm.StepPart;
import dev.psokit.core.swarm.TrialPart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The default, each variant, and drawn combinations in which every part takes its turn. */
class ModularPsoContractTest extends AlgorithmContract {
  private static final int COMBINATIONS = 6;

  private final ModularPso plugin = new ModularPso();
  private final Random random = new Random(1);

  /** The plug-in with these settings; only the update is left to choose. */
  private record Combination(String name, ModularPso plugin, Settings chosen)
      implements WideAlgorithm {
    @Override
    public String summary() {
      return chosen.toString();
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(Update.PARAMETER);
    }

    @Override
    public void search(Search search, Settings settings) {
      plugin.search(search, chosen.with(Update.PARAMETER, settings.get(Update.PARAMETER)));
    }

    @Override
    public boolean goesWide(Settings settings) {
      return plugin.goesWide(chosen);
    }

    @Override
    public void searchWide(Search search, Pipeline pipeline, Settings settings) {
      plugin.searchWide(search, pipeline, chosen);
    }
  }

  private List<String> shuffled(Class<? extends Part> kind) {
    List<String> names =
        new ArrayList<>(Parts.all().stream().filter(kind::isInstance).map(Part::name).toList());
    Collections.shuffle(names, random);
    assertThat(names).hasSizeBetween(1, COMBINATIONS);
    return names;
  }

  @Override
  protected List<AlgorithmPlugin> algorithms() {
    Map<String, List<String>> parts = new LinkedHashMap<>();
    parts.put("start", shuffled(StartPart.class));
    parts.put("neighbourhood", shuffled(NeighbourhoodPart.class));
    parts.put("flight", shuffled(FlightPart.class));
    parts.put("steps", shuffled(StepPart.class));
    parts.put("trials", shuffled(TrialPart.class));
    parts.put("restart", shuffled(RestartPart.class));
    List<AlgorithmPlugin> all = new ArrayList<>(List.of(Algorithms.named("modular-pso")));
    for (int i = 0; i < COMBINATIONS; i++) {
      Settings settings = Settings.of(plugin).with(ModularPso.SWARM_SIZE, 6 + random.nextInt(25));
      List<String> chosen = new ArrayList<>();
      for (Map.Entry<String, List<String>> kind : parts.entrySet()) {
        List<String> names = kind.getValue();
        String value = names.get(i % names.size());
        if (kind.getKey().endsWith("s")) {
          value += "+" + names.get(random.nextInt(names.size()));
        }
        settings = settings.with(kind.getKey(), value);
        chosen.add(value.replace('+', '-'));
      }
      all.add(new Combination(String.join("-", chosen), plugin, settings));
    }
    Settings wide =
        Settings.of(plugin)
            .with("flight", "standard")
            .with("neighbourhood", "ring")
            .with("trials", String.join("+", shuffled(TrialPart.class)));
    all.add(new Combination("every-trial-in-a-swarm-that-goes-wide", plugin, wide));
    return all;
  }
}
