package dev.farkas.walk.internal.exact;

import dev.farkas.api.RationalVector;
import java.math.BigInteger;
import java.util.List;

/** What the oracle says about leaving a vertex. */
public sealed interface Exit {
  /** A direction that lowers the cost, keeps the equalities and leaves every other active row. */
  record Open(List<BigInteger> entries) implements Exit {
    public BigInteger[] direction() {
      return entries.toArray(BigInteger[]::new);
    }
  }

  /** The vertex is optimal: these multipliers, by halfspace, combine the normals to the cost. */
  record Blocked(RationalVector multipliers) implements Exit {}
}
