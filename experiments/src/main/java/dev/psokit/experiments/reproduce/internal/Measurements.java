package dev.psokit.experiments.reproduce.internal;

import dev.psokit.experiments.statistics.Friedman;
import dev.psokit.experiments.statistics.Significance;
import dev.psokit.experiments.statistics.Summary;
import dev.psokit.experiments.statistics.internal.Level;
import java.util.Arrays;
import java.util.List;

/** Works out from our runs what the paper printed from its own. NaN stands for "not defined". */
final class Measurements {

  private final Protocol protocol;
  private final StoredParts parts;

  Measurements(Protocol protocol, StoredParts parts) {
    this.protocol = protocol;
    this.parts = parts;
  }

  /** Our value, given the columns of the printed one's table. */
  double of(PrintedValue printed, List<String> columns) {
    return switch (printed.statistic()) {
      case MEAN -> errors(printed).mean();
      case MEDIAN -> errors(printed).median();
      case BEST, MIN -> errors(printed).best();
      case MAX -> errors(printed).worst();
      case SD -> errors(printed).standardDeviation();
      case VARIANCE -> Math.pow(errors(printed).standardDeviation(), 2);
      case ITERATIONS_TO_THRESHOLD -> sample(printed).iterationsToThreshold;
      case TIME_SECONDS -> sample(printed).seconds;
      case SUCCESS_RATE -> sample(printed).successRate;
      case MNSM -> {
        Summary counts = sample(printed).successfulMutations;
        yield protocol.medianCounts() ? counts.median() : counts.mean();
      }
      case T_TEST_SIGN -> sign(printed, printed.function());
      case EOPSO_BETTER_COUNT -> tally(printed, 1);
      case EOPSO_TIED_COUNT -> tally(printed, 0);
      case EOPSO_WORSE_COUNT -> tally(printed, -1);
      case FRIEDMAN_RANK -> rank(printed, columns);
    };
  }

  private RunFigures sample(PrintedValue printed) {
    return parts.sample(printed.column(), printed.function(), printed.dimension());
  }

  private Summary errors(PrintedValue printed) {
    Long iteration = protocol.table(printed.table()).iteration();
    RunFigures sample = sample(printed);
    return Summary.of(iteration == null ? sample.errors : sample.errorsAt(iteration));
  }

  /** 1 if the paper's own algorithm beats this column in a two-tailed t-test, -1 if it loses. */
  private double sign(PrintedValue printed, String function) {
    double[] own = parts.sample(protocol.algorithm(), function, printed.dimension()).errors;
    double[] rival = parts.sample(printed.column(), function, printed.dimension()).errors;
    if (own.length < 2 || rival.length < 2) {
      return Double.NaN;
    }
    return Significance.studentT(own, rival) < Level.FIVE_PERCENT
        ? Math.signum(Summary.of(rival).mean() - Summary.of(own).mean())
        : 0;
  }

  private double tally(PrintedValue printed, int wanted) {
    return protocol.functions().keySet().stream()
        .mapToDouble(function -> sign(printed, function))
        .map(sign -> Double.isNaN(sign) ? sign : sign == wanted ? 1 : 0)
        .sum();
  }

  private double rank(PrintedValue printed, List<String> columns) {
    double[][] means =
        protocol.functions().keySet().stream()
            .map(function -> means(columns, function, printed.dimension()))
            .toArray(double[][]::new);
    return Arrays.stream(means).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)
        ? Double.NaN
        : Friedman.of(means).meanRanks()[columns.indexOf(printed.column())];
  }

  private double[] means(List<String> columns, String function, int dimension) {
    return columns.stream()
        .mapToDouble(column -> Summary.of(parts.sample(column, function, dimension).errors).mean())
        .toArray();
  }
}
