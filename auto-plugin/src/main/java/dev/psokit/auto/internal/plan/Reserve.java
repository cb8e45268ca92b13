package dev.psokit.auto.internal.plan;

import dev.psokit.auto.internal.portfolio.Shares;
import dev.psokit.auto.internal.stages.Stages;

/** A budget's last evaluations. Nothing else in {@code auto} reads the budget. */
record Reserve(long begin, long length) {
  static Reserve of(Stages stages, double share) {
    long end = stages.search().maxEvaluations().orElse(Long.MAX_VALUE);
    long length =
        Math.min((long) (share * end), Shares.LONGEST_RESERVE * stages.cube().dimension());
    return new Reserve(end - length, length);
  }
}
