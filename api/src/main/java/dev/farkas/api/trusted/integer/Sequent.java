package dev.farkas.api.trusted.integer;

import dev.farkas.api.Inequality;
import dev.farkas.api.SparseVector;
import org.jspecify.annotations.Nullable;

/** A claim that has been accepted, under the assumptions that it rests on. */
public final class Sequent {
  static final Sequent[] NONE = {};

  final StepCheck check;
  final Inequality claim;
  final Sequent[] assumptions;

  /** The column that the claim bounds with the coefficient 1, or -1. */
  final int boundedColumn;

  /** Kept here for {@link WordRow} and {@link Assumptions}; no rule reads them. */
  @Nullable WordRow words;

  long mark;

  /** Makes one that rests on the assumptions, or for null on itself. */
  Sequent(StepCheck check, Inequality claim, Sequent @Nullable [] assumptions) {
    this.check = check;
    this.claim = claim;
    this.assumptions = assumptions == null ? new Sequent[] {this} : assumptions;
    SparseVector terms = claim.terms();
    boundedColumn =
        terms.nonzeros() == 1 && terms.numerator(0).equals(terms.denominator())
            ? terms.index(0)
            : -1;
  }

  public Inequality claim() {
    return claim;
  }
}
