package dev.psokit.baselines.internal.jmetal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.util.Set;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.neighborhood.impl.AdaptiveRandomNeighborhood;
import org.uma.jmetal.util.pseudorandom.BoundedRandomGenerator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.impl.ExtendedPseudoRandomGenerator;

/**
 * Builds jMetal's standard swarms from a second copy of their classes, linked to a second copy of
 * {@code JMetalRandom}. Both constructors draw from that singleton, and the one of 2011 replaces
 * its generator by one seeded from the clock. No lock of ours could hide that from a program's
 * threads.
 */
final class IsolatedSwarms extends ClassLoader {
  private static final String PACKAGE =
      "org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.";
  static final String SPSO_2007 = PACKAGE + "StandardPSO2007";
  static final String SPSO_2011 = PACKAGE + "StandardPSO2011";
  static final IsolatedSwarms INSTANCE = new IsolatedSwarms();

  private static final String RANDOM = JMetalRandom.class.getName();
  private static final String LINKS = AdaptiveRandomNeighborhood.class.getName();
  private static final Set<String> COPIED = Set.of(SPSO_2007, SPSO_2011, RANDOM, LINKS);

  private IsolatedSwarms() {
    super(IsolatedSwarms.class.getClassLoader());
  }

  /** A swarm whose generator and first links are replaced by ones from the run's stream. */
  Algorithm<?> create(String className, GatedProblem problem, int size, int informants) {
    StreamGenerator stream = new StreamGenerator(problem.random());
    BoundedRandomGenerator<Integer> indices = stream::nextInt;
    try {
      Object swarm =
          loadClass(className)
              .getConstructor(
                  DoubleProblem.class, int.class, int.class, int.class, SolutionListEvaluator.class)
              .newInstance(problem, size, Baseline.UNLIMITED, informants, problem.evaluator());
      Constructor<?> singleton = loadClass(RANDOM).getDeclaredConstructor();
      singleton.setAccessible(true);
      Object random = singleton.newInstance();
      PrivateFields.set(random, "randomGenerator", new ExtendedPseudoRandomGenerator(stream));
      PrivateFields.set(swarm, "randomGenerator", random);
      Object links =
          loadClass(LINKS)
              .getConstructor(int.class, int.class, BoundedRandomGenerator.class)
              .newInstance(size, informants, indices);
      PrivateFields.set(swarm, "neighborhood", links);
      return (Algorithm<?>) swarm;
    } catch (ReflectiveOperationException e) {
      throw PrivateFields.unseedable(className, e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!COPIED.contains(name)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : copy(name);
  }

  private Class<?> copy(String name) throws ClassNotFoundException {
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = file.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
