package dev.psokit.auto.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares a run among stages. The turn goes to the one that has spent least for its weight, and the
 * stage added first wins ties. The one that last improved the best point leads: its weight is
 * multiplied by {@link Shares#LEADING_FACTOR}.
 */
public final class Portfolio {
  private final List<Member> members = new ArrayList<>();
  private final TrackedSearch search;
  private final int dimension;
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
  public Portfolio(TrackedSearch search, int dimension, double leadingGain) {
    this.search = search;
    this.dimension = dimension;
    this.leadingGain = leadingGain;
  }

  public void add(Stage stage, Shares.Share share) {
    members.add(new Member(stage, share.weight(), share.spent() * dimension));
  }

  /** Gives a stage the lead. */
  public void lead(Stage stage) {
    leading = stage;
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
    double toBeat = search.bestFitness();
    next.stage.turn();
    next.spent += (double) (search.asked() - before);
    double best = search.bestFitness();
    if (toBeat - best > leadingGain * Math.abs(best) && next.stage.mayLead()) {
      leading = next.stage;
    }
  }

  private double load(Member member) {
    return member.spent
        / (member.weight * (member.stage.equals(leading) ? Shares.LEADING_FACTOR : 1));
  }
}
