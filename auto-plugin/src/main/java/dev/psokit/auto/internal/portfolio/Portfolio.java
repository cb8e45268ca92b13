package dev.psokit.auto.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares a run among stages. The turn goes to the one that has spent least for its weight, and the
 * stage added first wins ties. The one that last improved the best point leads: it has six times
 * its weight.
 */
public final class Portfolio {
  private static final double LEADING_FACTOR = 6;

  private final List<Member> members = new ArrayList<>();
  private final TrackedSearch search;
  private final double leadingGain;
  private @Nullable Stage leading;

  private static final class Member {
    final Stage stage;
    final double weight;
    double spent;

    Member(Stage stage, double weight, double spent) {
      this.stage = stage;
      this.weight = weight;
      this.spent = spent;
    }
  }

  /** A portfolio in which a stage takes the lead by a relative gain above this one. */
  public Portfolio(TrackedSearch search, double leadingGain) {
    this.search = search;
    this.leadingGain = leadingGain;
  }

  /** Adds a stage as if it had already spent so many evaluations. */
  public void add(Stage stage, double weight, double spent) {
    members.add(new Member(stage, weight, spent));
  }

  /** Gives a stage the lead. */
  public void lead(Stage stage) {
    leading = stage;
  }

  /** Hands out turns until the run refuses an evaluation. */
  public void run() {
    while (true) {
      takeTurn();
    }
  }

  /** Lets the next stage take its turn. Repeated points count too, though they may be free. */
  public void takeTurn() {
    Member next = members.get(0);
    for (Member member : members) {
      if (load(member) < load(next)) {
        next = member;
      }
    }
    long before = search.asked();
    double rival = search.bestFitness();
    next.stage.turn();
    next.spent += (double) (search.asked() - before);
    double best = search.bestFitness();
    if (rival - best > leadingGain * Math.abs(best) && next.stage.mayLead()) {
      leading = next.stage;
    }
  }

  private double load(Member member) {
    return member.spent / (member.weight * (member.stage.equals(leading) ? LEADING_FACTOR : 1));
  }
}
