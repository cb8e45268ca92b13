package dev.psokit.auto.internal.local;

import dev.psokit.auto.internal.portfolio.TrackedSearch;

/** Comes due whenever the points asked for have trebled, so what it starts costs ever less. */
final class Schedule {
  private final TrackedSearch search;
  private long next;

  Schedule(TrackedSearch search, long first) {
    this.search = search;
    next = first;
  }

  boolean isDue() {
    boolean due = search.asked() >= next;
    next = due ? 3 * search.asked() : next;
    return due;
  }
}
