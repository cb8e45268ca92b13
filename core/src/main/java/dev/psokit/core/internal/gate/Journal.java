package dev.psokit.core.internal.gate;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Answers from the journal what it holds, and appends what had to be evaluated. An evaluation is
 * known by its number and its point, so the order in which workers finished does not matter.
 */
final class Journal implements Evaluator {
  private final Path path;
  private final JournalFile file;
  private final Evaluator evaluator;
  private final Consumer<String> notices;
  private final Map<Key, Evaluation> stored = new LinkedHashMap<>();
  private boolean departed;

  private record Key(long number, DoubleBuffer point) {
    Key(Evaluation evaluation) {
      this(evaluation.number(), DoubleBuffer.wrap(evaluation.point()));
    }
  }

  Journal(Path path, RunPlan plan, long seed, Evaluator evaluator) {
    this.path = path;
    this.evaluator = evaluator;
    this.notices = plan.notices();
    List<Evaluation> lines = new ArrayList<>();
    this.file = JournalFile.open(path, plan.space().problem(), seed, lines::add);
    // Failures at the very end are tried again: Ctrl-C causes them, as does a program since mended.
    int end = lines.size();
    while (end > 0 && lines.get(end - 1).failure() != null) {
      end--;
    }
    lines.subList(0, end).forEach(line -> stored.put(new Key(line), line));
    if (!stored.isEmpty()) {
      notices.accept("resuming from the " + stored.size() + " evaluations in " + path);
    }
  }

  @Override
  public void evaluate(List<Evaluation> batch, Watcher watcher) {
    List<Evaluation> missing = new ArrayList<>();
    for (Evaluation evaluation : batch) {
      Evaluation known = stored.remove(new Key(evaluation));
      if (known == null) {
        missing.add(evaluation);
        continue;
      }
      if (known.failure() == null) {
        evaluation.succeed(known.value(), known.constraints());
      } else {
        evaluation.fail(known.failure());
      }
      watcher.done(evaluation);
    }
    if (!missing.isEmpty()) {
      noteDeparture("departs from the journal at evaluation " + missing.get(0).number());
      evaluator.evaluate(missing, new Appending(file, watcher));
    }
  }

  /** The stored evaluations that this run did not ask for. */
  Collection<Evaluation> unrepeated() {
    noteDeparture("ends before the journal does");
    return stored.values();
  }

  private void noteDeparture(String how) {
    if (!departed && !stored.isEmpty()) {
      departed = true;
      notices.accept(
          "this run "
              + how
              + " (other settings, or another release?); the "
              + stored.size()
              + " other evaluations in "
              + path
              + " are kept, and the result is no worse than their best");
    }
  }

  @Override
  public void close() {
    file.close();
  }

  private record Appending(JournalFile file, Watcher next) implements Watcher {
    @Override
    public boolean abandoned() {
      return next.abandoned();
    }

    @Override
    public boolean cancelled() {
      return next.cancelled();
    }

    @Override
    public void done(Evaluation evaluation) {
      file.append(JournalFormat.line(evaluation));
      next.done(evaluation);
    }
  }
}
