package dev.farkas.solver.simplex;

/**
 * What a search in doubles believes of its last basis.
 *
 * @param kind the belief
 * @param variable if infeasible, the basic variable that cannot reach its bounds; if unbounded, the
 *     nonbasic one that nothing stops
 * @param sign the way that this variable must or can go
 */
record Verdict(Kind kind, int variable, int sign) {
  static final Verdict OPTIMAL = new Verdict(Kind.OPTIMAL, -1, 0);
  static final Verdict STALLED = new Verdict(Kind.STALLED, -1, 0);

  enum Kind {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    STALLED
  }
}
