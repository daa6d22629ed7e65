package dev.farkas.api;

/** What an oracle may use while it works. Tests get one from {@link SolveContext#builder()}. */
public sealed interface OracleContext permits SolveContext {
  /** Returns the seed of all random choices: the same seed must give the same answer. */
  long seed();

  /**
   * Returns if the solve may go on. It costs about as much as reading the clock.
   *
   * @throws StoppedException once time is up, the solve is cancelled or the thread is interrupted
   */
  void checkpoint();

  /** Adds to a counter of the statistics, named in lower case with underscores. */
  void count(String counter, long amount);
}
