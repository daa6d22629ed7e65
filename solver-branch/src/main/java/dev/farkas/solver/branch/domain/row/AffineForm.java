package dev.farkas.solver.branch.domain.row;

import dev.farkas.api.Inequality;
import dev.farkas.api.SparseVector;
import dev.farkas.linalg.internal.number.Ratio;
import org.apache.commons.numbers.fraction.BigFraction;

/** Terms in the user's columns, plus a constant. All facts are about such. */
public record AffineForm(SparseVector terms, Ratio constant) {
  /** Returns the claim that it is at least, or at most, a side. */
  public Inequality claim(boolean isLower, Ratio side) {
    BigFraction rest = (constant.signum() == 0 ? side : side.minus(constant)).toFraction();
    return isLower ? Inequality.atLeast(terms, rest) : Inequality.atMost(terms, rest);
  }

  /** Returns the side that a claim about its terms gives it. */
  public Ratio side(Inequality claim) {
    return Ratio.of(claim.side()).plus(constant);
  }
}
