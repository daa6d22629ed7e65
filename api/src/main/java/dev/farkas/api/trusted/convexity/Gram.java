package dev.farkas.api.trusted.convexity;

import java.math.BigInteger;

/** The product L·Lᵀ of a factor, column by column, as integers in some binary places. */
sealed interface Gram permits BigGram, WordGram {
  int places();

  /** Returns the entries that the pattern lists for a step. The steps are asked for in order. */
  BigInteger[] nextColumn(int step);

  /** Returns by how many last places each of those entries may be off. */
  int errorBound(int step);
}
