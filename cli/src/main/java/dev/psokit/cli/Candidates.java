package dev.psokit.cli;

import dev.psokit.core.Algorithms;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.problems.Problems;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/** The names that the completion script offers, looked up only when it is written. */
final class Candidates {
  private Candidates() {}

  static final class OfAlgorithms implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Algorithms.all().stream().map(AlgorithmPlugin::name).iterator();
    }
  }

  static final class OfProblems implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      Set<String> names = new LinkedHashSet<>(Problems.suites().keySet());
      Problems.all().forEach(plugin -> names.add(plugin.name()));
      return names.iterator();
    }
  }

  static final class OfBoth implements Iterable<String> {
    static Set<String> names() {
      Set<String> names = new LinkedHashSet<>();
      new OfAlgorithms().forEach(names::add);
      new OfProblems().forEach(names::add);
      return names;
    }

    @Override
    public Iterator<String> iterator() {
      return names().iterator();
    }
  }
}
