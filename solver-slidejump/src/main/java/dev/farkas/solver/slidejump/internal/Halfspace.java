package dev.farkas.solver.slidejump.internal;

import dev.farkas.linalg.internal.IntegerRow;
import java.math.BigInteger;

/**
 * One end of a row or bound as normal·x ≥ side in integers, or both ends as an equality.
 *
 * @param source the row's index, or for a bound the number of rows plus the column's index
 * @param factor what the source was multiplied by; negative for an upper end
 */
public record Halfspace(
    IntegerRow normal, BigInteger side, boolean equality, int source, BigInteger factor) {}
