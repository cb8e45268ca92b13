package dev.psokit.baselines.internal;

import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An algorithm to compare with, which declares itself in its constructor. */
public abstract class Rival implements AlgorithmPlugin {
  private final String name;
  private final String summary;
  private final @Nullable String citation;
  private final List<Parameter<?>> parameters;

  protected Rival(
      String name, String summary, @Nullable String citation, List<Parameter<?>> parameters) {
    this.name = name;
    this.summary = summary;
    this.citation = citation;
    this.parameters = parameters;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public Optional<String> citation() {
    return Optional.ofNullable(citation);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return parameters;
  }
}
