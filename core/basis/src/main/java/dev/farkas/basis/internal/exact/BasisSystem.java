package dev.farkas.basis.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.api.SparseVector;
import dev.farkas.api.internal.threads.SideTask;
import dev.farkas.basis.internal.tableau.BasisStatus;
import dev.farkas.linalg.internal.exact.ExactSystem;
import dev.farkas.linalg.internal.exact.IntegerRow;
import dev.farkas.linalg.internal.exact.IntegerRows;
import dev.farkas.linalg.internal.exact.NumericLifting;
import dev.farkas.linalg.internal.sparse.Indices;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The integer system of a basis: the rows that rest on a side, in the basic columns. It serves
 * every program with this matrix, and remembers its last solve in each direction, of which a
 * changed bound or cost leaves one valid.
 */
final class BasisSystem {
  /** From so many rows on, a second thread pays. */
  private static final int THREAD_WORTHY = 200;

  final int[] rowAt;
  final int[] columnAt;

  /** The place of each structural among the system's columns, or -1. */
  final int[] placeOf;

  private final List<IntegerRow> rows;
  private final int attempt;
  private final Runnable checkpoint;
  private final Direction direct = new Direction(false);
  private final Direction transposed = new Direction(true);
  private @Nullable ExactSystem modular;

  BasisSystem(ExactForm form, BasisStatus[] basis, int attempt, Runnable checkpoint) {
    this.attempt = attempt;
    this.checkpoint = checkpoint;
    columnAt = Indices.where(form.structurals, j -> basis[j] == BasisStatus.BASIC);
    placeOf = Indices.positions(columnAt, form.structurals);
    rowAt = Indices.where(form.rows, i -> basis[form.structurals + i] != BasisStatus.BASIC);
    rows = new ArrayList<>(rowAt.length);
    for (int i : rowAt) {
      rows.add(basicPart(form.matrix[i]));
    }
  }

  IntegerRow basicPart(SparseVector row) {
    return IntegerRow.numerators(row).renumbered(placeOf);
  }

  /** Returns the modular factors, which are computed once. */
  ExactSystem factored() {
    if (modular == null) {
      modular = ExactSystem.factor(rows, columnAt.length, attempt, checkpoint);
    }
    return modular;
  }

  boolean isKnownToBeSingular() {
    return modular != null && modular.rank() < rowAt.length;
  }

  /**
   * Solves by factors in doubles, if there are any and they are good enough, and else by the
   * modular ones.
   */
  RationalVector solve(BigInteger[] rhs, boolean isTransposed, @Nullable RoundedInverse doubles) {
    Direction way = isTransposed ? transposed : direct;
    if (doubles != null) {
      way.tryInDoubles(rhs, doubles);
    }
    return way.known(rhs)
        .orElseGet(
            () ->
                way.keep(
                    rhs, isTransposed ? factored().solveTransposed(rhs) : factored().solve(rhs)));
  }

  /** Tells whether factors in doubles solved both directions. What they solved is remembered. */
  boolean liftBoth(BigInteger[] side, BigInteger[] cost, RoundedInverse doubles) {
    if (rowAt.length < THREAD_WORTHY
        || direct.known(side).isPresent()
        || transposed.known(cost).isPresent()) {
      return direct.tryInDoubles(side, doubles) && transposed.tryInDoubles(cost, doubles);
    }
    try (SideTask<Boolean> other = SideTask.start(() -> transposed.tryInDoubles(cost, doubles))) {
      boolean solved = direct.tryInDoubles(side, doubles);
      return other.result() && solved;
    }
  }

  /**
   * Solves both directions by the modular factors, except what is remembered of a regular system.
   */
  ExactSystem.Solutions solveBoth(BigInteger[] side, BigInteger[] cost) {
    if (!isKnownToBeSingular()
        && (direct.known(side).isPresent() || transposed.known(cost).isPresent())) {
      return new ExactSystem.Solutions(solve(side, false, null), solve(cost, true, null));
    }
    ExactSystem.Solutions both = factored().solveBoth(side, cost);
    direct.keep(side, both.direct());
    transposed.keep(cost, both.transposed());
    return both;
  }

  /** The system or its transpose. */
  private final class Direction {
    private final boolean isTransposed;
    private boolean prepared;
    private Optional<NumericLifting> lifting = Optional.empty();
    private BigInteger @Nullable [] lastRhs;
    private @Nullable RationalVector lastSolution;

    Direction(boolean isTransposed) {
      this.isTransposed = isTransposed;
    }

    Optional<RationalVector> known(BigInteger[] rhs) {
      return Arrays.equals(rhs, lastRhs) ? Optional.ofNullable(lastSolution) : Optional.empty();
    }

    RationalVector keep(BigInteger[] rhs, RationalVector solution) {
      lastRhs = rhs;
      lastSolution = solution;
      return solution;
    }

    boolean tryInDoubles(BigInteger[] rhs, RoundedInverse doubles) {
      if (known(rhs).isPresent()) {
        return true;
      }
      if (!prepared) {
        lifting =
            NumericLifting.of(
                isTransposed ? IntegerRows.transpose(rows, rowAt.length) : rows, checkpoint);
        prepared = true;
      }
      Optional<RationalVector> solution =
          lifting.flatMap(able -> able.solve(rhs, doubles.solver(rowAt, columnAt, isTransposed)));

      solution.ifPresent(found -> keep(rhs, found));
      return solution.isPresent();
    }
  }
}
