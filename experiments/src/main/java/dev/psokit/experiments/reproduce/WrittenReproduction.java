package dev.psokit.experiments.reproduce;

import java.nio.file.Path;

/** What {@link Reproduction#write} made. Immutable. */
public final class WrittenReproduction {
  private final Path page;
  private final Path cells;
  private final String summary;

  WrittenReproduction(Path page, Path cells, String summary) {
    this.page = page;
    this.cells = cells;
    this.summary = summary;
  }

  /** The path of {@code reproduction.html}. */
  public Path page() {
    return page;
  }

  /** The path of {@code cells.csv}, which has a row for each printed value. */
  public Path cells() {
    return cells;
  }

  /**
   * The verdicts, counted table by table, as lines for a terminal. Parse {@link #cells} instead.
   */
  public String summary() {
    return summary;
  }
}
