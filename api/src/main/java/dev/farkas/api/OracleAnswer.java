package dev.farkas.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/** An oracle's exact answer about a matrix G. */
public sealed interface OracleAnswer {
  /**
   * Gx &gt; 0.
   *
   * @param x an entry for each column
   */
  record Direction(List<BigInteger> x) implements OracleAnswer {
    /** Copies the list. */
    public Direction {
      x = List.copyOf(x);
    }
  }

  /**
   * Gᵀy = 0 with y ≥ 0 and y ≠ 0, so there is no direction.
   *
   * @param y an entry for each row
   */
  record Multipliers(List<BigInteger> y) implements OracleAnswer {
    /** Copies the list. */
    public Multipliers {
      y = List.copyOf(y);
    }
  }

  /**
   * Neither was found; the next oracle of the chain is asked.
   *
   * @param why what ran out, for people
   */
  record Undecided(String why) implements OracleAnswer {
    /** Rejects null. */
    public Undecided {
      Objects.requireNonNull(why, "why");
    }
  }
}
