package dev.farkas.solver.branch.cuts;

/** One family of cuts. */
interface Separator {
  /** Returns the name under which the statistics count its cuts. */
  String counter();

  /** Offers its round the cuts that it finds. */
  void separate();
}
