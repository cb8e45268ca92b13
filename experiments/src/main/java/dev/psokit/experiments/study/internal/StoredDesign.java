package dev.psokit.experiments.study.internal;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.store.internal.AlgorithmRecord;
import dev.psokit.experiments.store.internal.Manifest;
import dev.psokit.experiments.store.internal.ManifestFile;
import dev.psokit.experiments.store.internal.ProblemRecord;
import dev.psokit.experiments.store.internal.RunIndex;
import dev.psokit.problems.Problems;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the plug-ins of a stored study again. Imported runs are no part of it. */
public final class StoredDesign {
  private final Path folder;
  private final Manifest stored;
  private final RunIndex index;
  private final Map<AlgorithmRecord, Contender> contenders = new LinkedHashMap<>();
  private final Map<ProblemRecord, SizedProblem> problems = new LinkedHashMap<>();
  private final Set<String> differences = new LinkedHashSet<>();

  private StoredDesign(Path folder) {
    this.folder = folder;
    this.stored = ManifestFile.read(folder);
    this.index = new RunIndex(folder, stored);
  }

  /** The study in today's revisions. Refuses it if a plug-in is absent or a problem was edited. */
  public static Design load(Path folder) {
    return new StoredDesign(folder).design();
  }

  private Design design() {
    if (stored.parts().isEmpty()) {
      throw new InvalidInputException(
          folder + " holds only imported runs, which are never run again; use psokit report");
    }
    stored.algorithms().forEach(this::add);
    stored.problems().stream().filter(stored::plans).forEach(this::add);
    return new Design(
        stored.with(
            List.copyOf(contenders.keySet()),
            List.copyOf(problems.keySet()),
            stored.parts(),
            List.of()),
        List.copyOf(contenders.values()),
        List.copyOf(problems.values()),
        List.copyOf(differences));
  }

  private void add(AlgorithmRecord old) {
    if (old.imported()) {
      differences.add("the imported runs of " + old.label() + " stay in " + folder);
      return;
    }
    Contender contender = Contender.of(old);
    AlgorithmRecord now = contender.describe(old.tag());
    if (now.revision() != old.revision()) {
      changed(old.label(), "revision " + old.revision(), "revision " + now.revision());
    } else if (old.code().differsFrom(now.code())) {
      recoded(old.label());
    }
    contenders.put(now, contender);
  }

  private void add(ProblemRecord old) {
    String where = old.name() + " in " + folder;
    String source =
        old.source()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        where + " was a Java object; run the program that made the study again"));
    SizedProblem problem = new SizedProblem(Problems.named(source), old.dimension());
    List<Contender> paired =
        contenders.entrySet().stream()
            .filter(algorithm -> !index.slots(algorithm.getKey(), old).isEmpty())
            .map(Map.Entry::getValue)
            .toList();
    ProblemRecord now = Design.checked(problem, old.tag(), paired);
    Optional<String> edit =
        now.name().equals(old.name()) ? old.editIn(now) : Optional.of("it is named " + now.name());
    if (edit.isPresent()) {
      throw new InvalidInputException(
          "%s is not what %s defines now: %s; restore it".formatted(where, source, edit.get()));
    }
    if (old.hasOtherFormThan(now)) {
      changed(old.name(), old.form(), now.form());
    } else if (old.code().differsFrom(now.code())) {
      recoded(old.name());
    }
    problems.put(now, problem);
  }

  private void changed(String name, String was, String now) {
    differences.add(
        "%s was in %s in %s and is now in %s, so its results can differ"
            .formatted(name, was, folder, now));
  }

  private void recoded(String name) {
    differences.add(
        "the code of %s has changed since %s stored its runs, so its results can differ"
            .formatted(name, folder));
  }
}
