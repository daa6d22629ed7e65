package dev.farkas.api;

/** Why a solve ended without an answer. */
public enum StopReason {
  /** The time limit passed. */
  TIME_LIMIT,
  /** The caller cancelled, or the thread was interrupted. */
  CANCELLED,
  /** Every oracle of the chain left a question undecided. */
  ORACLE_UNDECIDED,
  /** The solver could go no further, and no other was there to take over. */
  STALLED
}
