package dev.farkas.walk.internal.exact;

/** How a walk leaves its active rows. */
public enum JumpRule {
  /** At a vertex, into the interior along the oracle's direction. */
  ORACLE,
  /** Along the sum of the improving edges if the active rows are independent, else as ORACLE. */
  EDGES,
  /** Wherever the steepest feasible direction leaves them, at a vertex or not. */
  CONIC
}
