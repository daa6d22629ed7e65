package dev.farkas.oracle.chubanov;

import java.math.BigInteger;
import java.util.List;

/** One side of Stiemke's alternative for a matrix A; exactly one holds. */
public sealed interface KernelAnswer {
  /**
   * Ax = 0 with x &gt; 0.
   *
   * @param x an entry for each column
   */
  record Positive(List<BigInteger> x) implements KernelAnswer {
    /** Copies the list. */
    public Positive {
      x = List.copyOf(x);
    }
  }

  /**
   * Aᵀy ≥ 0 and Aᵀy ≠ 0, so no positive x is in the kernel.
   *
   * @param y an entry for each row
   */
  record Blocked(List<BigInteger> y) implements KernelAnswer {
    /** Copies the list. */
    public Blocked {
      y = List.copyOf(y);
    }
  }
}
