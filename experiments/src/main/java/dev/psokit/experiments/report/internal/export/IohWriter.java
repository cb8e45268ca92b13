package dev.psokit.experiments.report.internal.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.psokit.core.TracePoint;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.problem.Goal;
import dev.psokit.experiments.report.internal.analysis.Cost;
import dev.psokit.experiments.store.StoredAlgorithm;
import dev.psokit.experiments.store.StoredRun;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Streams one algorithm's runs on one function into IOHprofiler's layout. Runs must come dimension
 * by dimension, and no file is written without a run. Everything is written as minimised, as
 * IOHanalyzer cannot read both kinds together.
 */
final class IohWriter implements Closeable {
  /** IOHanalyzer tells layouts apart by the version of IOHexperimenter that wrote them. */
  private static final String LAYOUT = "0.3.22";

  private static final JsonFactory JSON = new JsonFactory();

  private final Path directory;
  private final StoredAlgorithm algorithm;
  private final String suite;
  private IohFunction function;
  private @Nullable JsonGenerator index;
  private Writer data = Writer.nullWriter();
  private int dimension;

  /** Writes below the algorithm's own folder in {@code root}. */
  IohWriter(Path root, String suite, StoredAlgorithm algorithm, IohFunction function) {
    this.suite = suite;
    this.directory = root.resolve(algorithm.tag());
    this.algorithm = algorithm;
    this.function = function;
  }

  /** Adds a run that ended on a feasible, finite point. */
  void add(StoredRun run) throws IOException {
    if (index == null) {
      if (run.optimum().isEmpty() && run.goal() == Goal.MAXIMIZE) {
        function = function.negated();
      }
      index = startIndex();
    }
    if (run.dimension() != dimension) {
      startScenario(index, run.dimension());
    }
    write(index, run);
  }

  private JsonGenerator startIndex() throws IOException {
    Path file = Files.createDirectories(directory).resolve(function.indexFile());
    JsonGenerator out = JSON.createGenerator(Files.newOutputStream(file));
    out.writeStartObject();
    out.writeStringField("version", LAYOUT);
    out.writeStringField("suite", suite);
    out.writeNumberField("function_id", function.id());
    out.writeStringField("function_name", function.name());
    out.writeBooleanField("maximization", false);
    out.writeObjectFieldStart("algorithm");
    out.writeStringField("name", algorithm.label());
    out.writeStringField("info", algorithm.name() + " " + algorithm.parameters());
    out.writeEndObject();
    out.writeFieldName("attributes");
    out.writeArray(new String[] {"evaluations", "raw_y"}, 0, 2);
    out.writeArrayFieldStart("scenarios");
    return out;
  }

  private void startScenario(JsonGenerator out, int newDimension) throws IOException {
    if (dimension > 0) {
      out.writeEndArray();
      out.writeEndObject();
    }
    dimension = newDimension;
    out.writeStartObject();
    out.writeNumberField("dimension", dimension);
    out.writeStringField("path", function.dataFile(dimension));
    out.writeArrayFieldStart("runs");
    Path file = directory.resolve(function.dataFile(dimension));
    Files.createDirectories(file.getParent());
    data.close();
    data = Files.newBufferedWriter(file);
  }

  private void write(JsonGenerator out, StoredRun run) throws IOException {
    data.write("evaluations raw_y\n");
    double best = Double.POSITIVE_INFINITY;
    long foundAt = 0;
    for (TracePoint point : run.trace()) {
      double cost = Cost.of(run, point);
      if (cost < best) {
        best = cost;
        foundAt = point.evaluations();
        data.write(foundAt + " " + Numbers.text(best) + "\n");
      }
    }
    if (foundAt < run.evaluations()) {
      best = Math.min(best, Cost.of(run));
      data.write(run.evaluations() + " " + Numbers.text(best) + "\n");
    }
    out.writeStartObject();
    out.writeNumberField("instance", run.instance());
    out.writeNumberField("evals", run.evaluations());
    out.writeObjectFieldStart("best");
    out.writeNumberField("evals", foundAt > 0 ? foundAt : run.evaluations());
    out.writeNumberField("y", best);
    out.writeFieldName("x");
    out.writeArray(run.bestPoint(), 0, run.dimension());
    out.writeEndObject();
    out.writeEndObject();
  }

  /** The generator closes the arrays and objects that are still open. */
  @Override
  public void close() throws IOException {
    try {
      data.close();
    } finally {
      if (index != null) {
        index.close();
      }
    }
  }
}
