package dev.psokit.auto.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Shares evaluations among stages. The turn goes to the one with the smallest account per weight,
 * and the leader, which last improved the best point, has four times its weight. The stage added
 * first is the first leader, and wins ties.
 */
final class Portfolio {
  private static final double LEADER_FACTOR = 4;

  private final List<Member> members = new ArrayList<>();
  private final LongSupplier evaluations;
  private double best = Double.POSITIVE_INFINITY;
  private int leader;

  private static final class Member {
    final Stage stage;
    final double weight;
    double account;

    Member(Stage stage, double weight, double account) {
      this.stage = stage;
      this.weight = weight;
      this.account = account;
    }
  }

  Portfolio(LongSupplier evaluations) {
    this.evaluations = evaluations;
  }

  /** Adds a stage whose account opens as if it had already made so many evaluations. */
  void add(Stage stage, double weight, double account) {
    members.add(new Member(stage, weight, account));
  }

  /** Makes one run of the stage whose turn it is. */
  void takeTurn() {
    int turn = 0;
    for (int i = 1; i < members.size(); i++) {
      if (debt(i) < debt(turn)) {
        turn = i;
      }
    }
    Member member = members.get(turn);
    long before = evaluations.getAsLong();
    double found = member.stage.run(best);
    member.account += (double) (evaluations.getAsLong() - before);
    if (found < best) {
      best = found;
      leader = member.stage.mayLead() ? turn : leader;
    }
  }

  private double debt(int index) {
    Member member = members.get(index);
    return member.account / (member.weight * (index == leader ? LEADER_FACTOR : 1));
  }
}
