package dev.farkas.api.trusted.integer;

import dev.farkas.api.Inequality;
import dev.farkas.api.trusted.arithmetic.Quotient;
import dev.farkas.api.trusted.arithmetic.Vectors;

/** What an inequality says. */
final class Inequalities {
  private Inequalities() {}

  /** Returns 1 for a lower side and -1 for an upper one. */
  static int sign(Inequality claim) {
    return claim.isLower() ? 1 : -1;
  }

  static Quotient side(Inequality claim) {
    return Quotient.of(claim.side());
  }

  /** Tells whether it has no terms and is false. */
  static boolean isContradiction(Inequality claim) {
    return claim.terms().nonzeros() == 0 && side(claim).signum() == sign(claim);
  }

  /** Tells whether one is a contradiction, or the other with a side at least as tight. */
  static boolean implies(Inequality one, Inequality other) {
    return isContradiction(one)
        || (one.isLower() == other.isLower()
            && Vectors.same(one.terms(), other.terms())
            && side(one).compare(side(other)) != -sign(one));
  }
}
