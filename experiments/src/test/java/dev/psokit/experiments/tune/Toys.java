package dev.psokit.experiments.tune;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import dev.psokit.core.problem.Variable;
import dev.psokit.experiments.Budget;
import dev.psokit.problems.ProblemPlugin;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Algorithms whose best setting is known: they visit a point of f(x) = x that follows from it. */
final class Toys {
  static final Parameter<Double> RATE = Parameter.real("rate", 0.1, 0, 1, "");
  static final Parameter<Integer> SIZE =
      Parameter.integer("size", 4, 1, 10_000, "").tunedOnLogScale(2, 500);
  static final Parameter<String> SHAPE =
      Parameter.choice("shape", "ring", List.of("ring", "star", "grid"), "");
  static final Parameter<Double> REACH =
      Parameter.real("reach", 0.9, 0, 1, "").within("star").onlyWhen(SHAPE, "star");
  static final Parameter<Double> MESH =
      Parameter.real("mesh", 0.5, 0, 1, "").within("grid").onlyWhen(SHAPE, "grid");
  static final Parameter<List<String>> STEPS =
      Parameter.someOf("steps", List.of("a"), List.of("a", "b"), "");

  private Toys() {}

  /** It refuses a rate above 0.95. */
  record Toy(String name, List<Parameter<?>> parameters, BiConsumer<Search, Settings> run)
      implements AlgorithmPlugin {
    @Override
    public String summary() {
      return "A toy";
    }

    @Override
    public void check(Settings settings, Box box) {
      if (parameters.contains(RATE) && settings.get(RATE) > 0.95) {
        throw new InvalidInputException("the rate is too high");
      }
    }

    @Override
    public void search(Search search, Settings settings) {
      run.accept(search, settings);
    }
  }

  /** Visits this point, plus noise of up to 0.05 that differs between settings. */
  static Toy visiting(ToDoubleFunction<Settings> point, Parameter<?>... parameters) {
    return new Toy(
        "toy",
        List.of(parameters),
        (search, settings) -> {
          long seed = search.random().nextLong() + settings.toString().hashCode();
          double noise = 0.05 * RandomStream.seeded(seed).nextDouble();
          search.evaluate(new double[] {point.applyAsDouble(settings) + noise});
        });
  }

  /** Best at rate=0.7. The stored sample is of this: never change it. */
  static Toy simple() {
    return visiting(settings -> Math.abs(settings.get(RATE) - 0.7), RATE);
  }

  /** Best at rate=0.7, size=60, shape=star, star.reach=0.2 and steps=b. */
  static Toy mixed() {
    return visiting(
        all ->
            Math.abs(all.get(RATE) - 0.7)
                + Math.abs(Math.log10(all.get(SIZE) / 60.0)) / 2
                + (all.get(SHAPE).equals("star") ? Math.abs(all.get(REACH) - 0.2) : 0.8)
                + (all.get(STEPS).contains("a") ? 0.3 : 0)
                + (all.get(STEPS).contains("b") ? 0 : 0.3),
        RATE,
        SIZE,
        SHAPE,
        REACH,
        MESH,
        STEPS);
  }

  /** 100 runs of up to 100 evaluations on one thread. */
  static Tuner tuner(AlgorithmPlugin plugin) {
    return Tuner.of(plugin).budget(Budget.evaluations(100)).trials(100).threads(1);
  }

  static Tuner onLine(AlgorithmPlugin plugin) {
    return tuner(plugin).problem(new Lines("line", instance -> {}));
  }

  /** Instances of f(x) = x, whose optimum is 0. The listener hears of each that is evaluated. */
  record Lines(String name, boolean noisy, IntConsumer listener) implements ProblemPlugin {
    Lines(String name, IntConsumer listener) {
      this(name, false, listener);
    }

    @Override
    public String summary() {
      return "A line";
    }

    @Override
    public OptionalInt fixedDimension() {
      return OptionalInt.of(1);
    }

    @Override
    public boolean hasInstances() {
      return true;
    }

    @Override
    @SuppressWarnings("serial")
    public DoubleProblem create(int dimension, int instance) {
      return new ArrayProblem(name, List.of(Variable.real("x", 0, 100)), 0) {
        @Override
        public OptionalDouble optimum() {
          return OptionalDouble.of(0);
        }

        @Override
        public boolean hasNoise() {
          return noisy;
        }

        @Override
        public Objective newObjective() {
          return (point, constraints) -> {
            listener.accept(instance);
            return point[0];
          };
        }
      };
    }
  }
}
