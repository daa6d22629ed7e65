package dev.farkas.api.trusted.linear;

import dev.farkas.api.Interval;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.util.Optional;

/** Where a value stands against each end: -1 outside, 0 on it, 1 inside or the end is infinite. */
record Standing(int lower, int upper) {
  static final Standing INSIDE = new Standing(1, 1);

  static Standing of(Quotient value, Interval ends) {
    Optional<Quotient> lower = Places.end(ends, true);
    Optional<Quotient> upper = Places.end(ends, false);
    return new Standing(
        lower.isEmpty() ? 1 : value.compare(lower.get()),
        upper.isEmpty() ? 1 : upper.get().compare(value));
  }

  /** Along a ray only the sign of a change counts, as if every finite end were 0. */
  static Standing ofChange(int sign, Interval ends) {
    return new Standing(ends.lower().isEmpty() ? 1 : sign, ends.upper().isEmpty() ? 1 : -sign);
  }
}
