package dev.psokit.experiments.reproduce.internal;

import dev.psokit.core.Algorithms;
import dev.psokit.experiments.report.internal.page.Html;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Writes the page and the CSV file of one paper, or of several. */
public final class ReproductionFiles {
  public static final String PAGE = "reproduction.html";
  public static final String CELLS = "cells.csv";

  private ReproductionFiles() {}

  /** What a paper's page shows. */
  public record PaperPage(PaperResult paper, String citation, Curves curves) {}

  /** What the page over several papers shows. */
  public record OverviewPage(List<PaperResult> papers, Curves curves) {}

  /** Where the files are. */
  public record Written(Path cells, Path page) {}

  /** One paper's files, in the folder that holds its studies. */
  public static Written write(Path folder, PaperResult paper, Consumer<String> notices)
      throws IOException {
    String citation = Algorithms.named(paper.protocol().algorithm()).citation().orElseThrow();
    PaperPage page = new PaperPage(paper, citation, Curves.of(paper));
    return new Written(
        CellsCsv.write(folder.resolve(CELLS), List.of(paper), notices),
        Html.replace(folder.resolve(PAGE), "reproduce/paper.jte", page, notices));
  }

  /** The files over all papers, in the folder that holds each one's. */
  public static Written writeOverview(
      Path folder, List<PaperResult> papers, Consumer<String> notices) throws IOException {
    OverviewPage page = new OverviewPage(papers, Curves.NONE);
    return new Written(
        CellsCsv.write(folder.resolve(CELLS), papers, notices),
        Html.replace(folder.resolve(PAGE), "reproduce/overview.jte", page, notices));
  }
}
