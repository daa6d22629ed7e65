package dev.farkas.solver.branch.domain;

import dev.farkas.solver.branch.domain.row.Deduction;
import java.util.List;

/** Bounds of integer columns that no better point meets all at once. */
public final class Clause implements Reason {
  /** Two branches on the same whole terms. */
  public record Split(Reason.Side assumed, Reason.Side opposite) {}

  /** Rows that together say what the literals do, each with the opposite branch. */
  public final List<Split> splits;

  /** Refutes the assumed sides of the splits. */
  public final Deduction refutation;

  /** How many unproven clauses its proof may call for, one within the other. */
  public final int nesting;

  /** Each literal's end of a column, and how far {@linkplain Domain#inward inward} that must be. */
  final int[] slots;

  final double[] limits;

  /** The number of clauses that had been learned when it last did something. */
  long lastUse;

  /** Takes literals that are doubles, each of another end. */
  public Clause(Bound[] literals, List<Split> splits, Deduction refutation, int nesting) {
    this.splits = splits;
    this.refutation = refutation;
    this.nesting = nesting;
    slots = new int[literals.length];
    limits = new double[literals.length];
    for (int k = 0; k < slots.length; k++) {
      slots[k] = literals[k].slot();
      limits[k] = literals[k].inward();
    }
  }

  void swap(int one, int other) {
    int slot = slots[one];
    double limit = limits[one];
    slots[one] = slots[other];
    limits[one] = limits[other];
    slots[other] = slot;
    limits[other] = limit;
  }
}
