package dev.psokit.core.internal.journal;

/**
 * The line with which a run begins its part of a journal.
 *
 * @param from how many evaluations stand before it
 */
record Chapter(Author author, Start start, int from, Circumstances circumstances) {
  /** How a run stands to the evaluations before its own. */
  enum Start {
    /** It begins at its first evaluation, and replays whatever matches. */
    FRESH,
    /** It goes on from their best points, and counts them against its budget. */
    CONTINUES,
    /** Their values are not to be trusted, so it evaluates their best points again. */
    RECHECKS
  }
}
