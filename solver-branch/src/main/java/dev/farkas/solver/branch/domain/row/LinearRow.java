package dev.farkas.solver.branch.domain.row;

import dev.farkas.linalg.internal.number.Ratio;
import dev.farkas.linalg.internal.sparse.Entries;
import dev.farkas.linalg.internal.sparse.SparseMatrix;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Terms between two proven sides. The doubles are at or beyond those, and may be infinite. */
public final class LinearRow {
  /** Beyond this size a term or side could make a sum of products overflow. */
  public static final double LARGEST = 0x1p300;

  /** Says nothing. */
  public static final LinearRow FREE = new LinearRow(Terms.NONE, null, null);

  public final Terms terms;
  public final double lower;
  public final double upper;
  private final @Nullable End lowerEnd;
  private final @Nullable End upperEnd;

  public LinearRow(Terms terms, @Nullable End atLeast, @Nullable End atMost) {
    this.terms = terms;
    lowerEnd = atLeast;
    upperEnd = atMost;
    lower = OutwardRounding.of(atLeast, true, LARGEST);
    upper = OutwardRounding.of(atMost, false, LARGEST);
  }

  /** Makes a row with just one side. */
  public static LinearRow of(Terms terms, boolean isLower, End side) {
    return new LinearRow(terms, isLower ? side : null, isLower ? null : side);
  }

  /** Returns the entries of some rows by column. A null row has none, and keeps its number. */
  public static SparseMatrix byColumn(List<? extends @Nullable LinearRow> rows, int columns) {
    Entries entries = new Entries();
    for (int i = 0; i < rows.size(); i++) {
      LinearRow row = rows.get(i);
      for (int k = 0; row != null && k < row.terms.size(); k++) {
        entries.add(row.terms.columns[k], i, row.terms.values[k]);
      }
    }
    return SparseMatrix.ofRows(entries, columns);
  }

  public double side(boolean isLower) {
    return isLower ? lower : upper;
  }

  public @Nullable End end(boolean isLower) {
    return isLower ? lowerEnd : upperEnd;
  }

  public boolean has(boolean isLower) {
    return end(isLower) != null;
  }

  /** Returns the exact value of a side that it has. */
  public Ratio exactSide(boolean isLower) {
    return Objects.requireNonNull(end(isLower)).value();
  }

  /** Returns the proof of a side that it has. */
  public Deduction proof(boolean isLower) {
    return Objects.requireNonNull(end(isLower)).proof();
  }

  /** Proves its sides now, so that another thread can use them. */
  public void prove() {
    if (lowerEnd != null) {
      lowerEnd.proof().lemma();
    }
    if (upperEnd != null) {
      upperEnd.proof().lemma();
    }
  }

  /** Tells whether its sides are one number, or too near for doubles to tell. */
  public boolean isEquation() {
    return upper - lower <= 1e-13 * Math.min(Math.abs(lower), Math.abs(upper))
        && upper - lower < LARGEST;
  }

  public boolean isExactEquation() {
    return isEquation() && exactSide(true).compare(exactSide(false)) == 0;
  }

  public boolean fitsDoubles() {
    return terms.largest < LARGEST;
  }

  /** Returns it under new numbers of the columns, which keep their order. */
  public LinearRow renumbered(int[] newColumn, boolean[] integer) {
    return new LinearRow(terms.renumbered(newColumn, integer), lowerEnd, upperEnd);
  }
}
