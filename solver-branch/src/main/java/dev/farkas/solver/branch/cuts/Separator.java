package dev.farkas.solver.branch.cuts;

/** One family of cuts. It may keep what it has found out about the program. */
interface Separator {
  /** Offers a round the cuts that it finds. */
  void separate(CutRound round);
}
