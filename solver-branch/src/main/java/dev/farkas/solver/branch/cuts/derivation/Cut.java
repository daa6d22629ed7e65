package dev.farkas.solver.branch.cuts.derivation;

import dev.farkas.solver.branch.domain.row.End;
import dev.farkas.solver.branch.domain.row.LinearRow;
import dev.farkas.solver.branch.domain.row.Terms;
import dev.farkas.solver.branch.method.Method;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Terms with about their one side. The proven row is made only for a cut that is chosen. */
public final class Cut {
  public final Terms terms;

  /** 1 for a lower side, and -1 for an upper one. */
  public final int sign;

  double side;

  /** The counter of the family that found it, until it has been chosen. */
  public String source = Method.CUT_POOL.counter();

  /** The searches of the pool since it came in. */
  public int age;

  private @Nullable Supplier<@Nullable End> proof;
  private @Nullable LinearRow row;

  /** Takes what finds the side that can be proven, or null if there is none. */
  Cut(Terms terms, int sign, double side, Supplier<@Nullable End> proof) {
    this.terms = terms;
    this.sign = sign;
    this.side = side;
    this.proof = proof;
  }

  /** Takes a row, of whose sides only one counts. */
  public Cut(LinearRow row) {
    this.row = row;
    terms = row.terms;
    sign = row.has(true) ? 1 : -1;
    side = row.side(sign > 0);
  }

  /** Returns null if nothing can be proven. */
  public @Nullable LinearRow row() {
    if (proof != null) {
      End end = proof.get();
      proof = null;
      row = end == null ? null : LinearRow.of(terms, sign > 0, end);
      side = row == null ? -sign * Double.POSITIVE_INFINITY : row.side(sign > 0);
    }
    return row;
  }

  public boolean hasRow() {
    return row != null;
  }

  public double violation(double[] point) {
    return sign * (side - terms.dot(point));
  }

  /** Returns a number that its positive multiples nearly always share. */
  public long direction() {
    return terms.hash() + (sign * terms.values[0] > 0 ? 1 : 0);
  }

  /** Tells whether it is tighter than a cut of the same direction. */
  public boolean isDeeperThan(Cut other) {
    double theirs = other.sign * other.side / other.terms.largest;
    return sign * side / terms.largest > theirs + 1e-9 * (1 + Math.abs(theirs));
  }
}
