package dev.psokit.experiments.runreport;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.Optimizer;
import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.experiments.report.internal.page.Html;
import dev.psokit.experiments.runreport.internal.PointSample;
import dev.psokit.experiments.runreport.internal.RunPage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.uma.jmetal.problem.Problem;

/**
 * One offline page about one run: its answer, why it ended, its convergence, the value against each
 * variable, the active bounds and constraints, and for a fit the data and the residuals.
 *
 * <pre>{@code
 * RunReport report = RunReport.of(problem, Path.of("run.html"));
 * Optimizer optimizer = Auto.builder(problem).onEvaluation(report::record).build();
 * optimizer.run();
 * report.write(optimizer);
 * }</pre>
 *
 * <p>It keeps a sample of bounded size, however long the run. Not thread-safe.
 */
public final class RunReport {
  private static final String PAGE_START = "<!doctype html";

  private final ArrayProblem problem;
  private final Path file;
  private final PointSample sample = new PointSample();

  private RunReport(ArrayProblem problem, Path file) {
    this.problem = problem;
    this.file = file;
  }

  /**
   * A report for one run on this problem. The file is checked now, so that no run is wasted.
   *
   * @throws InvalidInputException if the file cannot be written, or holds something else than a
   *     page
   */
  public static RunReport of(Problem<?> problem, Path file) {
    Path whole = file.toAbsolutePath();
    if (Files.exists(whole) && !isReplaceable(whole)) {
      throw new InvalidInputException(
          "the report would replace "
              + file
              + ", which is not a page; name a new file, such as run.html");
    }
    Path folder = whole.getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new InvalidInputException(
          "the report " + file + " cannot be written; choose a folder that you may write to");
    }
    return new RunReport(BoxedProblem.of(problem), whole);
  }

  private static boolean isReplaceable(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(PAGE_START.length()), StandardCharsets.UTF_8);
      return start.isEmpty()
          || start.equalsIgnoreCase(PAGE_START)
          || file.toString().endsWith(".html");
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Takes note of an evaluation. Pass this method to the builder's {@code onEvaluation}. */
  public void record(double[] point, double value, double violation) {
    sample.add(point, value, violation);
  }

  /**
   * Writes the page of the optimiser's last run, and returns its absolute path. To find the active
   * constraints and the residuals, this evaluates the best point again, and one close to it for
   * each variable. It never does so for a problem that is expensive or noisy.
   *
   * @throws UncheckedIOException if the file cannot be written
   */
  public Path write(Optimizer optimizer) {
    try {
      Files.createDirectories(file.resolve("..").normalize());
      Html.write(file, "run/run.jte", new RunPage(problem, optimizer, sample));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the report " + file, e);
    }
    return file;
  }
}
