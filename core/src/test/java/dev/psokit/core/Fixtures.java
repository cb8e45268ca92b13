package dev.psokit.core;

import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.plugin.Update;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.swarm.Boundary;
import dev.psokit.core.swarm.Draws;
import dev.psokit.core.swarm.Flight;
import dev.psokit.core.swarm.Swarm;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** A small swarm and small problems, so that the core is tested without any plug-in. */
final class Fixtures {
  private Fixtures() {}

  static final class PlainSwarm implements AlgorithmPlugin {
    static final Parameter<Integer> SIZE = Parameter.swarmSize(16, 2);

    @Override
    public String name() {
      return "plain";
    }

    @Override
    public String summary() {
      return "A plain swarm";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(SIZE, Update.PARAMETER);
    }

    @Override
    public void search(Search search, Settings settings) {
      Flight flight = new Flight(search, 0.5, Draws.PER_COORDINATE, Boundary.CLAMP);
      Swarm swarm =
          Swarm.uniform(search, settings.get(SIZE), flight, settings.get(Update.PARAMETER));
      while (search.nextIteration()) {
        flight.fly(swarm, 0.72, 1.19, 1.19);
      }
    }
  }

  /** An algorithm that does as the test says. */
  record Scripted(Consumer<Search> steps) implements AlgorithmPlugin {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public String summary() {
      return "Does as the test says";
    }

    @Override
    public void search(Search search, Settings settings) {
      steps.accept(search);
    }
  }

  static Optimizer.Builder swarm(DoubleProblem problem) {
    return Optimizer.builder(new PlainSwarm(), problem).seed(3).onNotice(notice -> {});
  }

  static Optimizer.Builder scripted(DoubleProblem problem, Consumer<Search> steps) {
    return Optimizer.builder(new Scripted(steps), problem).onNotice(notice -> {});
  }

  /** A builder with x1 and x2 in [-5, 5]. */
  static FunctionProblem.Builder square() {
    return FunctionProblem.builder().bounds(new double[] {-5, -5}, new double[] {5, 5});
  }

  static double bowl(double[] x) {
    return (x[0] - 1) * (x[0] - 1) + (x[1] + 2) * (x[1] + 2);
  }

  static FunctionProblem bowl() {
    return square().minimize(Fixtures::bowl);
  }

  static FunctionProblem countingBowl(AtomicInteger calls) {
    return square()
        .minimize(
            x -> {
              calls.incrementAndGet();
              return bowl(x);
            });
  }
}
