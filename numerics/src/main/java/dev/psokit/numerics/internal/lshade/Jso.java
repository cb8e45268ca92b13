package dev.psokit.numerics.internal.lshade;

import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.plugin.Search;
import java.util.List;

/**
 * One run of jSO (Brest, Sepesy Maucec and Boskovic 2017) as its authors' program has it, advanced
 * a generation at a time.
 */
public final class Jso {
  /** The published constants. The elite share is that of the start, and falls to half of it. */
  public static final LShade.Tuning PUBLISHED = new LShade.Tuning(5, 0.25, 1);

  private final RandomStream random;
  private final LShade.Tuning tuning;
  private final int initialSize;
  private final SuccessHistory history;
  private final Archive archive;
  private final Population members;
  private final TrialVectors trials;
  private int elite;

  /** Draws and evaluates a population of at least {@link LShade#FINAL_SIZE} uniform points. */
  public Jso(Search search, int initialSize, LShade.Tuning tuning) {
    this.tuning = tuning;
    this.initialSize = initialSize;
    random = search.random();
    history = SuccessHistory.ofJso(tuning.memorySize());
    archive = new Archive(random);
    members = Population.uniform(search, initialSize);
    trials = new TrialVectors(search, members, archive);
    followSize(0);
  }

  /** One generation, which starts when this share of the run has been spent. */
  public void generation(double progress) {
    double leastRate = progress < 0.25 ? 0.7 : progress < 0.5 ? 0.6 : 0;
    double mostScale = progress < 0.6 ? 0.7 : 1;
    double pull = progress < 0.2 ? 0.7 : progress < 0.4 ? 0.8 : 1.2;
    int[] ranked = members.rank();
    for (int i = 0; i < members.size(); i++) {
      int slot = history.drawSlot(random);
      double rate = Math.max(leastRate, history.drawRate(slot, random));
      double scale = Math.min(mostScale, history.drawScale(slot, random));
      int guide;
      do {
        guide = ranked[random.nextInt(elite)];
      } while (guide == i && progress < 0.5);
      trials.build(i, guide, pull * scale, scale, rate);
    }
    trials.compete(history);
  }

  /** Keeps as many of the best members as this share of the run allows. */
  public void shrink(double progress) {
    int size = (int) Math.round(Population.plannedSize(initialSize, progress));
    if (size < members.size()) {
      members.keepInOrder(size);
      followSize(Math.min(1, progress));
    }
  }

  private void followSize(double progress) {
    archive.cut(Math.round(tuning.archiveRate() * members.size()));
    elite = elite(tuning.eliteShare(), progress, members.size());
  }

  /** E, the number of the best members towards which trials move. */
  static int elite(double firstShare, double progress, int size) {
    return (int) Math.max(2, Math.round(firstShare * (1 - progress / 2) * size));
  }

  /** The members, in no order. They are not copies. */
  public List<double[]> members() {
    return members.points();
  }
}
