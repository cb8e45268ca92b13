package dev.psokit.experiments.competition.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The rules of the CEC 2017 and CEC 2022 competitions on bound-constrained problems. */
public enum Competition {
  /** Its function 2 was withdrawn. */
  CEC2017(
      2017,
      IntStream.rangeClosed(1, 30).filter(number -> number != 2),
      51,
      0,
      Map.of(10, 100_000L, 30, 300_000L, 50, 500_000L, 100, 1_000_000L)),
  CEC2022(
      2022,
      IntStream.rangeClosed(1, 12),
      30,
      Competition.SOLVED,
      Map.of(10, 200_000L, 20, 1_000_000L));

  /** A run ends once its error is below this. */
  public static final double SOLVED = 1e-8;

  /** The name that the withdrawn function of CEC 2017 would have. */
  public static final String WITHDRAWN = "cec2017-f2";

  private static final int[] PERCENTS = {1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100};

  private final int year;

  private final int runs;
  private final double solvedError;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<Integer, Long> budgets;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed.
  private final Map<String, Integer> numbers = new HashMap<>();

  Competition(
      int year, IntStream functions, int runs, double solvedError, Map<Integer, Long> budgets) {
    this.year = year;
    functions.forEach(number -> numbers.put("cec" + year + "-f" + number, number));
    this.runs = runs;
    this.solvedError = solvedError;
    this.budgets = budgets;
  }

  /** The competition that has the problem of this name. */
  public static Optional<Competition> of(String problem) {
    return Arrays.stream(values()).filter(each -> each.numbers.containsKey(problem)).findAny();
  }

  /** The number of one of its problems. */
  public int number(String problem) {
    return Objects.requireNonNull(numbers.get(problem), problem);
  }

  /** The evaluations after which a run of this budget records its error. */
  public long[] checkpoints(long budget, int dimension) {
    LongStream marks =
        this == CEC2017
            ? Arrays.stream(PERCENTS).mapToLong(percent -> budget * percent / 100)
            // A product that is whole must not be rounded down to the number before.
            : IntStream.rangeClosed(0, 15)
                .mapToLong(
                    j -> (long) (budget * StrictMath.pow(dimension, (j - 15) / 5.0) * (1 + 1e-14)));
    return marks.map(mark -> Math.max(1, Math.min(budget, mark))).toArray();
  }

  /** An error as it is recorded. */
  public double recorded(double error) {
    return error < SOLVED ? solvedError : error;
  }

  /** The evaluations of a run; empty in a dimension that the competition does not have. */
  public Optional<Long> budget(int dimension) {
    return Optional.ofNullable(budgets.get(dimension));
  }

  /** How many dimensions it has. */
  public int dimensions() {
    return budgets.size();
  }

  /** How many functions it has. */
  public int functions() {
    return numbers.size();
  }

  /** The runs on each function. */
  public int runs() {
    return runs;
  }

  @Override
  public String toString() {
    return "CEC " + year;
  }
}
