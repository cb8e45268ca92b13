package dev.psokit.experiments.tune.internal;

import dev.psokit.core.plugin.RandomStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Draws the new candidates of each race: valid ones, which differ from all others in it. */
final class Sampler {
  private static final int ATTEMPTS = 200;

  private final ParameterSpace space;
  private final Predicate<Candidate> valid;
  private final RandomStream random;
  private final Candidate defaults;
  private final Map<Candidate, Model> models = new HashMap<>();

  private record Draw(Candidate candidate, Model model) {}

  Sampler(ParameterSpace space, Predicate<Candidate> valid, RandomStream random) {
    this.space = space;
    this.valid = valid;
    this.random = random;
    this.defaults = space.defaults();
  }

  /** The defaults, and up to this many uniform candidates. */
  List<Candidate> first(int count) {
    return fill(
        new LinkedHashSet<>(List.of(defaults)),
        count,
        () -> new Draw(space.candidate(axis -> Model.uniform(axis, random)), Model.FIRST));
  }

  /**
   * The elites, and up to this many of their children. A better elite is a parent more often.
   *
   * @param pull see {@link Model#narrowed}
   */
  List<Candidate> next(List<Candidate> elites, int count, double pull) {
    double shrinkage = StrictMath.pow(count, -1.0 / space.axes().size());
    List<Candidate> parents = new ArrayList<>();
    for (int rank = 0; rank < elites.size(); rank++) {
      Candidate elite = elites.get(rank);
      models.put(elite, model(elite).narrowed(space.axes(), elite, shrinkage, pull));
      for (int share = rank; share < elites.size(); share++) {
        parents.add(elite);
      }
    }
    Set<Candidate> field = new LinkedHashSet<>(elites);
    Set<Candidate> restarted = new HashSet<>();
    return fill(
        field,
        count,
        () -> {
          Candidate parent = parents.get(random.nextInt(parents.size()));
          Model model = model(parent);
          Candidate child = space.candidate(axis -> model.draw(axis, parent, random));
          if (field.contains(child) && restarted.add(parent)) {
            models.put(parent, model.widened(shrinkage));
          }
          return new Draw(child, model);
        });
  }

  private Model model(Candidate candidate) {
    return models.getOrDefault(candidate, Model.FIRST);
  }

  /** Gives up after many vain draws in a row: few valid settings may be left, or none. */
  private List<Candidate> fill(Set<Candidate> field, int count, Supplier<Draw> source) {
    int size = field.size() + count;
    int vain = 0;
    while (field.size() < size && vain < ATTEMPTS) {
      Draw draw = source.get();
      Candidate drawn = draw.candidate();
      Candidate candidate = drawn.coordinates().equals(defaults.coordinates()) ? defaults : drawn;
      if (field.contains(candidate) || !valid.test(candidate)) {
        vain++;
      } else {
        field.add(candidate);
        models.put(candidate, draw.model());
        vain = 0;
      }
    }
    return List.copyOf(field);
  }
}
