package dev.psokit.auto.internal.plan;

import dev.psokit.auto.internal.portfolio.TrackedSearch;

/** Comes due whenever the points asked for have trebled, so what it starts costs ever less. */
final class Trebling {
  private static final int FACTOR = 3;

  private final TrackedSearch search;
  private long next;

  Trebling(TrackedSearch search, long first) {
    this.search = search;
    next = first;
  }

  boolean isDue() {
    boolean due = search.asked() >= next;
    next = due ? FACTOR * search.asked() : next;
    return due;
  }
}
