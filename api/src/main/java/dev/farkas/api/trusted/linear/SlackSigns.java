package dev.farkas.api.trusted.linear;

import dev.farkas.api.Interval;
import dev.farkas.api.trusted.arithmetic.Quotient;
import java.util.Optional;

/** The signs of a value's slack at each end: -1 outside, 0 on it, 1 inside or no end. */
record SlackSigns(int lower, int upper) {
  static final SlackSigns INSIDE = new SlackSigns(1, 1);

  static SlackSigns of(Quotient value, Interval ends) {
    Optional<Quotient> lower = RowsAndColumns.end(ends, true);
    Optional<Quotient> upper = RowsAndColumns.end(ends, false);
    return new SlackSigns(
        lower.isEmpty() ? 1 : value.compare(lower.get()),
        upper.isEmpty() ? 1 : upper.get().compare(value));
  }

  /** Along a ray only the sign of a change counts, as if every finite end were 0. */
  static SlackSigns ofChange(int sign, Interval ends) {
    return new SlackSigns(ends.lower().isEmpty() ? 1 : sign, ends.upper().isEmpty() ? 1 : -sign);
  }
}
