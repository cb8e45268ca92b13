package dev.psokit.baselines.internal.jmetal;

import dev.psokit.core.plugin.RandomStream;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;
import org.uma.jmetal.util.pseudorandom.impl.ExtendedPseudoRandomGenerator;

/**
 * Until closed, serves the current thread's draws on {@code JMetalRandom} from a run's stream.
 * Other threads keep the program's generator, which is put back once no such run is left.
 */
public final class RoutedRandom implements AutoCloseable {
  private static final ThreadLocal<@Nullable PseudoRandomGenerator> OF_THREAD = new ThreadLocal<>();
  private static final Object LOCK = new Object();
  private static int open;

  private final PseudoRandomGenerator generator;

  /** Starts routing to this stream. */
  public RoutedRandom(RandomStream stream) {
    generator = new StreamGenerator(stream);
    synchronized (LOCK) {
      open++;
      enter();
    }
  }

  /** Runs the user's code on the program's generator, which that code may even replace. */
  public void outside(Runnable code) {
    OF_THREAD.remove();
    code.run();
    enter();
  }

  private void enter() {
    OF_THREAD.set(generator);
    synchronized (LOCK) {
      JMetalRandom global = JMetalRandom.getInstance();
      if (!(global.getRandomGenerator() instanceof Router)) {
        global.setRandomGenerator(new Router(global.getRandomGenerator()));
      }
    }
  }

  @Override
  public void close() {
    OF_THREAD.remove();
    synchronized (LOCK) {
      JMetalRandom global = JMetalRandom.getInstance();
      if (--open == 0 && global.getRandomGenerator() instanceof Router router) {
        global.setRandomGenerator(router.programs);
      }
    }
  }

  /** Extended, because a program's own StandardPSO2011 casts the global generator to that. */
  @SuppressWarnings("serial")
  private static final class Router extends ExtendedPseudoRandomGenerator {
    private final PseudoRandomGenerator programs;

    Router(PseudoRandomGenerator programs) {
      super(new ByThread(programs));
      this.programs = programs;
    }
  }

  private record ByThread(PseudoRandomGenerator programs) implements PseudoRandomGenerator {
    private PseudoRandomGenerator current() {
      PseudoRandomGenerator runs = OF_THREAD.get();
      return runs == null ? programs : runs;
    }

    @Override
    public int nextInt(int lowerBound, int upperBound) {
      return current().nextInt(lowerBound, upperBound);
    }

    @Override
    public double nextDouble(double lowerBound, double upperBound) {
      return current().nextDouble(lowerBound, upperBound);
    }

    @Override
    public double nextDouble() {
      return current().nextDouble();
    }

    @Override
    public void setSeed(long seed) {
      current().setSeed(seed);
    }

    @Override
    public long getSeed() {
      return current().getSeed();
    }

    @Override
    public String getName() {
      return current().getName();
    }
  }
}
