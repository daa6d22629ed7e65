package dev.farkas.formats.internal.nl;

import java.util.List;

/** A logical expression of an .nl file. */
sealed interface Proposition {
  Proposition TRUE = new All(List.of());

  /** Holds if the sign of a linear difference is one of those that are allowed. */
  record Comparison(Polynomial difference, boolean negative, boolean zero, boolean positive)
      implements Proposition {
    boolean allows(int sign) {
      return sign < 0 ? negative : sign == 0 ? zero : positive;
    }

    Comparison negated() {
      return new Comparison(difference, !negative, !zero, !positive);
    }
  }

  record All(List<Proposition> parts) implements Proposition {}

  record Either(Proposition one, Proposition other) implements Proposition {}

  record Implication(Proposition condition, Proposition then, Proposition otherwise)
      implements Proposition {}

  record Equivalence(Comparison one, Comparison other) implements Proposition {}
}
