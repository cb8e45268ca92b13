package dev.psokit.experiments.reproduce.internal;

import dev.psokit.core.Algorithms;
import dev.psokit.experiments.report.internal.page.Html;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes the page and the CSV file of one paper, or of several. */
public final class ReproductionFiles {
  public static final String PAGE = "reproduction.html";
  public static final String CELLS = "cells.csv";

  private ReproductionFiles() {}

  /** What a paper's page shows. */
  public record PaperPage(Reproduction paper, String citation, Curves curves) {}

  /** What the page over several papers shows. */
  public record OverviewPage(List<Reproduction> papers, Curves curves) {}

  /** One paper's files, in the folder that holds its studies. */
  public static void write(Path folder, Reproduction paper) throws IOException {
    CellsCsv.write(folder.resolve(CELLS), List.of(paper));
    String citation = Algorithms.named(paper.protocol().algorithm()).citation().orElseThrow();
    Html.write(
        folder.resolve(PAGE),
        "reproduce/paper.jte",
        new PaperPage(paper, citation, Curves.of(paper)));
  }

  /** The files over all papers, in the folder that holds each one's. */
  public static void writeOverview(Path folder, List<Reproduction> papers) throws IOException {
    CellsCsv.write(folder.resolve(CELLS), papers);
    Html.write(
        folder.resolve(PAGE), "reproduce/overview.jte", new OverviewPage(papers, Curves.NONE));
  }
}
