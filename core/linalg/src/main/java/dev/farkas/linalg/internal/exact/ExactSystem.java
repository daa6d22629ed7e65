package dev.farkas.linalg.internal.exact;

import dev.farkas.api.RationalVector;
import dev.farkas.api.internal.threads.Cores;
import dev.farkas.api.internal.threads.SideTask;
import dev.farkas.linalg.internal.modular.Prime;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A factored integer matrix of any shape and rank, sparse or dense, that solves systems exactly.
 *
 * <p>Factoring works modulo a 28-bit prime and finds a square part that is certainly nonsingular.
 * If the prime happens to divide every largest minor, that part is too small and the rank is
 * understated. A caller who finds a dependent row violated against all expectation should factor
 * again with the next attempt.
 *
 * <p>A solve lifts p-adically, or eliminates without fractions where a few rows hold very long
 * numbers. Its denominator is the least common one, except by a one-in-a-million accident. One
 * thread at a time may use an instance.
 */
public final class ExactSystem {
  /** The estimated nanoseconds from which a second thread pays. */
  private static final double THREAD_WORTHY = 3e6;

  private final List<IntegerRow> rows;
  private final int columns;
  private final ModularLu lu;
  private final Runnable checkpoint;
  private final @Nullable Lifting[] liftings = new Lifting[2];
  private final Lock eliminating = new ReentrantLock();
  private @Nullable Prepared prepared;
  private @Nullable Bareiss bareiss;

  /** The results of {@link #solve} and {@link #solveTransposed}. */
  public record Solutions(RationalVector direct, RationalVector transposed) {}

  /** What solves need and a question about the rank does not. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Prepared(IntegerRow[] square, CostModel costs) {}

  private ExactSystem(List<IntegerRow> rows, int columns, int attempt, Runnable checkpoint) {
    this.rows = List.copyOf(rows);
    this.columns = columns;
    this.checkpoint = checkpoint;
    lu = ModularLu.of(this.rows, columns, Prime.of(attempt), checkpoint);
  }

  /**
   * Factors the matrix. Factoring and solving call the checkpoint often, and pass on whatever it
   * throws.
   */
  public static ExactSystem factor(List<IntegerRow> rows, int columns, Runnable checkpoint) {
    return factor(rows, columns, 0, checkpoint);
  }

  /** Factors the matrix with another prime for each {@code attempt}, counted from 0. */
  public static ExactSystem factor(
      List<IntegerRow> rows, int columns, int attempt, Runnable checkpoint) {
    return new ExactSystem(rows, columns, attempt, checkpoint);
  }

  /** Returns the size of the nonsingular square part. */
  public int rank() {
    return lu.rank();
  }

  /** Returns the rows of the square part. Sparsity chooses and orders them, not their place. */
  public int[] pivotRows() {
    return lu.pivotRows();
  }

  /** Returns the columns of the square part, in the order of {@link #pivotRows()}. */
  public int[] pivotColumns() {
    return lu.pivotColumns();
  }

  /** Returns x, by column, that is 0 off the pivot columns and has Ax = rhs on the pivot rows. */
  public RationalVector solve(BigInteger[] rhs) {
    return solve(rhs, false);
  }

  /** Returns y, by row, that is 0 off the pivot rows and has yA = rhs on the pivot columns. */
  public RationalVector solveTransposed(BigInteger[] rhs) {
    return solve(rhs, true);
  }

  /** Solves both systems. Where that pays it uses two threads, which both call the checkpoint. */
  public Solutions solveBoth(BigInteger[] rhs, BigInteger[] transposedRhs) {
    if (prepared().costs.worstCase() < THREAD_WORTHY) {
      return new Solutions(solve(rhs), solveTransposed(transposedRhs));
    }
    try (SideTask<RationalVector> transposed =
        SideTask.start(() -> solveTransposed(transposedRhs))) {
      return new Solutions(solve(rhs), transposed.result());
    }
  }

  private RationalVector solve(BigInteger[] rhs, boolean transposed) {
    int expected = transposed ? columns : rows.size();
    if (rhs.length != expected) {
      throw new IllegalArgumentException(
          "the right-hand side has " + rhs.length + " entries where " + expected + " belong");
    }
    int[] equations = transposed ? pivotColumns() : pivotRows();
    BigInteger[] part = new BigInteger[equations.length];
    boolean zero = true;
    for (int k = 0; k < part.length; k++) {
      part[k] = rhs[equations[k]];
      zero &= part[k].signum() == 0;
    }
    int size = transposed ? rows.size() : columns;
    if (zero) {
      return RationalVector.zeros(size);
    }
    RationalVector solution = lift(part, transposed).orElseGet(() -> eliminate(part, transposed));
    int[] unknowns = transposed ? pivotRows() : pivotColumns();
    BigInteger[] numerators =
        IntegerRows.dense(new IntegerRow(unknowns, solution.numerators()), size);
    return RationalVector.of(numerators, solution.denominator());
  }

  private Optional<RationalVector> lift(BigInteger[] rhs, boolean transposed) {
    Prepared system = prepared();
    int steps = system.costs.liftingSteps(rhs);
    if (steps == 0) {
      return Optional.empty();
    }
    Lifting lifting = liftings[transposed ? 1 : 0];
    if (lifting == null) {
      lifting = new Lifting(system.square, lu, transposed, system.costs.step(), checkpoint);
      liftings[transposed ? 1 : 0] = lifting;
    }
    return lifting.solve(rhs, steps);
  }

  private RationalVector eliminate(BigInteger[] rhs, boolean transposed) {
    // The holder gives up its core at checkpoints, so a thread that waits must not keep one.
    if (!eliminating.tryLock()) {
      Cores.idle(eliminating::lock);
    }
    try {
      if (bareiss == null) {
        bareiss = new Bareiss(prepared().square, checkpoint);
      }
      return bareiss.solve(rhs, transposed);
    } finally {
      eliminating.unlock();
    }
  }

  private Prepared prepared() {
    if (prepared == null) {
      IntegerRow[] square = IntegerRows.submatrix(rows, columns, pivotRows(), pivotColumns());
      prepared = new Prepared(square, new CostModel(square, lu.nonzeros()));
    }
    return prepared;
  }
}
