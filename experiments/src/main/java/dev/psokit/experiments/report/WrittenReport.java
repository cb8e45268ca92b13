package dev.psokit.experiments.report;

import java.nio.file.Path;

/** What {@link Report#write} made. Immutable. */
public final class WrittenReport {
  private final Path page;
  private final String verdict;
  private final String summary;

  WrittenReport(Path page, String verdict, String summary) {
    this.page = page;
    this.verdict = verdict;
    this.summary = summary;
  }

  /** The path of {@code report.html}. */
  public Path page() {
    return page;
  }

  /** Who won and whether that is significant, in words that may change between releases. */
  public String verdict() {
    return verdict;
  }

  /**
   * The verdict, the ranking and the gravest warnings as lines for a terminal. Parse the CSV files
   * instead.
   */
  public String summary() {
    return summary;
  }
}
